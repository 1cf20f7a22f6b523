// The `filter.NAME.*` keys of a configuration file, each an extractor's set-up.

import { toFailure } from '../errors';
import { type Framing, type FramingMode, framingSchema } from '../framing/framing';
import { toHex } from '../hex';
import { meaningsOf } from './config-devices';
import { type Entry, valueOf } from './config-entries';

/** In the order of PIP's numbers for them. */
const MODES: FramingMode[] = ['none', 'header', 'footer', 'header-footer', 'size', 'timeout'];
const MODE_SPELLINGS = ['none', 'header', 'footer', 'headerfooter', 'size', 'timeout'];
const NUMBER = /^-?(0x[\da-f]+|\d+)$/i;
const FILTER_KEY =
  /^(.*\.)?filter\.([^.]+)\.(device(?:\.\d+)?|splitMode|header|footer|payloadSize|packetSize|timeout)$/i;

export interface ConfigFilter {
  name: string;
  place: string;
  /** All that the names of its inputs may stand for. */
  inputs: Set<string>;
  /** Undefined for one that cannot work. */
  framing?: Framing;
}

export interface ConfigFilters {
  filters: ConfigFilter[];
  used: Set<Entry>;
  warnings: string[];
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

function framingOf(settings: Map<string, string>): Framing {
  const text = (key: string): string => settings.get(key.toLowerCase()) ?? '';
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

/** In the order of the file. */
export function findFilters(entries: Entry[]): ConfigFilters {
  const found = new Map<string, ConfigFilter & { settings: Map<string, string> }>();
  const used = new Set<Entry>();
  for (const entry of entries) {
    const [, scope = '', own, setting] = FILTER_KEY.exec(entry.key) ?? [];
    if (!own) continue;
    used.add(entry);
    const [name, place] = [scope + own, entry.place];
    const filter = found.get(name) ?? { name, place, inputs: new Set(), settings: new Map() };
    found.set(name, filter);
    if (!/^device/i.test(setting)) filter.settings.set(setting.toLowerCase(), valueOf(entry));
    else for (const meaning of meaningsOf(entry, scope)) filter.inputs.add(meaning);
  }
  const warnings: string[] = [];
  const filters = [...found.values()].map(({ settings, ...filter }) => {
    try {
      return { ...filter, framing: framingOf(settings) };
    } catch (error) {
      const reason = toFailure(error).message;
      warnings.push(`${filter.place}: Filter ${filter.name} is left out: ${reason}.`);
      return filter;
    }
  });
  return { filters, used, warnings };
}
