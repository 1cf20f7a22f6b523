import { LogdeckError, toFailure } from '../errors';
import { type Framing, type FramingMode, framingSchema } from '../framing/framing';
import { toHex } from '../hex';
import { MAX_SOURCES, type Source } from './source';
import { parseDevice } from './parse-device';

/** In the order of PIP's numbers for them. */
const MODES: FramingMode[] = ['none', 'header', 'footer', 'header-footer', 'size', 'timeout'];
const MODE_SPELLINGS = ['none', 'header', 'footer', 'headerfooter', 'size', 'timeout'];
const NUMBER = /^-?(0x[\da-f]+|\d+)$/i;

const DEVICE_KEY = /^(.*\.)?device\.([^.]+)$/i;
const FILTER_KEY =
  /^(.*\.)?filter\.([^.]+)\.(device(?:\.\d+)?|splitMode|header|footer|payloadSize|packetSize|timeout)$/i;
const OTHER_KEY = /(^|\.)(filter|sender|channel)\./i;

interface Entry {
  key: string;
  value: string;
  line: number;
}

interface Filter {
  inputs: Entry[];
  /** By lower-case key. */
  settings: Map<string, Entry>;
}

export interface Connection {
  sources: Source[];
  warnings: string[];
}

/** `key = value #t comment`, under the prefix of the last `[name]`. */
function readEntries(text: string, file: string): Entry[] {
  const entries: Entry[] = [];
  let prefix = '';
  text.split(/\r\n?|\n/).forEach((raw, index) => {
    const content = raw.split('#', 1)[0].trim();
    const equals = content.indexOf('=');
    if (content.startsWith('[') && content.endsWith(']')) {
      prefix = content.slice(1, -1).trim();
    } else if (equals > 0) {
      const key = (prefix && `${prefix}.`) + content.slice(0, equals).trim();
      const value = content.slice(equals + 1).trim();
      entries.push({ key, value: value.replace(/^"(.*)"$/, '$1'), line: index + 1 });
    } else if (content) {
      const message = `${file}:${index + 1}: "${content.slice(0, 60)}" is not "key = value".`;
      throw new LogdeckError('bad-config', message, 'Is this a PIP connection file?');
    }
  });
  return entries;
}

/** Numbers with spaces between, each cut to its low byte. */
function byteString(value: string): string {
  const bytes = value.split(/\s+/).flatMap((word) => {
    if (word === '') return [];
    if (!NUMBER.test(word)) throw new Error(`"${word}" is not a number; write bytes as 0xAA 0x55`);
    const size = Number(BigInt.asUintN(8, BigInt(word.replace('-', ''))));
    return word.startsWith('-') ? -size : size;
  });
  return toHex(Uint8Array.from(bytes), ' ').toUpperCase();
}

function framingOf({ settings }: Filter): Framing {
  const text = (key: string): string => settings.get(key.toLowerCase())?.value ?? '';
  const number = (key: string): number | undefined => {
    if (Number.isNaN(Number(text(key)))) throw new Error(`${key} "${text(key)}" is not a number`);
    return Number(text(key)) || undefined;
  };
  const spelling =
    text('splitMode')
      .toLowerCase()
      .replace(/and|[\s&_-]/g, '') || 'none';
  const mode = MODES[/^\d$/.test(spelling) ? Number(spelling) : MODE_SPELLINGS.indexOf(spelling)];
  if (!mode) throw new Error(`"${text('splitMode')}" is not a split mode`);
  const { data, error } = framingSchema.safeParse({
    mode,
    header: byteString(text('header')) || undefined,
    footer: byteString(text('footer')) || undefined,
    payloadSize: number('payloadSize'),
    packetSize: number('packetSize'),
    timeout: mode === 'timeout' ? number('timeout') : undefined,
  });
  if (error) throw new Error(`${error.issues[0].path.join('.')}: ${error.issues[0].message}`);
  return data;
}

/**
 * The devices and filters of a PIP connection file. Filters get the ids 1, 2, … in the order of the
 * file; a device that no filter reads gets one after those, and is recorded read by read.
 */
export function parseConnectionFile(text: string, file: string): Connection {
  const warnings: string[] = [];
  const warn = ({ line }: Entry, message: string): number =>
    warnings.push(`${file}:${line}: ${message}`);
  const devices = new Map<string, Entry>();
  const filters = new Map<string, Filter>();
  for (const entry of readEntries(text, file)) {
    const [, filterScope = '', filterName, setting] = FILTER_KEY.exec(entry.key) ?? [];
    const [, deviceScope = '', deviceName] = DEVICE_KEY.exec(entry.key) ?? [];
    if (filterName) {
      const name = filterScope + filterName;
      const filter: Filter = filters.get(name) ?? { inputs: [], settings: new Map() };
      filters.set(name, filter);
      if (/^device/i.test(setting))
        filter.inputs.push({ ...entry, key: filterScope + entry.value });
      else filter.settings.set(setting.toLowerCase(), entry);
    } else if (deviceName && !OTHER_KEY.test(entry.key)) {
      try {
        if (parseDevice(entry.value).access !== 'wo') devices.set(deviceScope + deviceName, entry);
        else warn(entry, `${entry.key} is write-only, and is left out.`);
      } catch (error) {
        const { message, tip } = toFailure(error);
        throw new LogdeckError('bad-config', `${file}:${entry.line}: ${message}`, tip);
      }
    } else {
      warn(entry, `${entry.key} is not used.`);
    }
    if (devices.size + filters.size > MAX_SOURCES) throw tooMany(file);
  }

  const usable = [...filters].flatMap(([name, filter], index) => {
    const [first] = [...filter.inputs, ...filter.settings.values()];
    try {
      return { name, first, inputs: filter.inputs, id: index + 1, framing: framingOf(filter) };
    } catch (error) {
      warn(first, `Filter ${name} is left out: ${toFailure(error).message}.`);
      return [];
    }
  });

  const sources: Source[] = [];
  const add = (source: Source): number => {
    if (sources.length === MAX_SOURCES) throw tooMany(file);
    return sources.push(source) - 1;
  };
  /** Adds the filters that read `from`, and those that read them in turn. */
  const attach = (from: string, device: string, path: string[], after?: number): void => {
    for (const { name, inputs, id, framing } of usable) {
      const reads = inputs.some(({ key, value }) => key === from || value === from);
      if (!reads || path.includes(name)) continue;
      attach(name, device, [...path, name], add({ device, framing, id, after }));
    }
  };
  let nextId = filters.size + 1;
  for (const [name, { value }] of devices) {
    const before = sources.length;
    attach(name, value, []);
    attach(value, value, []);
    if (sources.length === before) add({ device: value, id: nextId++ });
  }
  for (const { name, first, id } of usable) {
    if (sources.some((source) => source.id === id)) continue;
    warn(first, `Filter ${name} is left out: it reads no device of this file.`);
  }
  if (sources.length === 0) {
    const tip = 'Add a line such as "device.gps = ser:///dev/ttyUSB0:9600".';
    throw new LogdeckError('bad-config', `${file} names no device to read.`, tip);
  }
  return { sources, warnings };
}

function tooMany(file: string): LogdeckError {
  return new LogdeckError('limit', `${file} has more than ${MAX_SOURCES} devices and filters.`);
}
