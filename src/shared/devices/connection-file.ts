import { LogdeckError } from '../errors';
import { formatCount } from '../units';
import { type ConfigDevices, deviceSections, findDevices, identityOf } from './config-devices';
import type { Config, Entry } from './config-entries';
import { type ConfigFilter, findFilters } from './config-filters';
import { MAX_SOURCES, type Source } from './source';

const MAX_WARNINGS = 100;
const MOST_SECTIONS_LISTED = 20;

export interface Connection {
  sources: Source[];
  warnings: string[];
}

/** What a file leaves to its user. */
export interface ConnectionChoices {
  /** Those that name a device. */
  sections: string[];
  /** Set if a value depends on it. */
  guessedCodePage?: string;
}

export function choicesOf({ entries }: Config): ConnectionChoices {
  const guessedCodePage = entries.find((entry) => entry.guessedCodePage)?.guessedCodePage;
  return { sections: deviceSections(entries), guessedCodePage };
}

function listed(sections: string[]): string {
  const more = sections.length > MOST_SECTIONS_LISTED ? ', …' : '';
  return sections.slice(0, MOST_SECTIONS_LISTED).join(', ') + more;
}

/** A section is any prefix of keys, whether it is written as `[name]` or with dots. */
function entriesOf({ file, entries }: Config, section: string): Entry[] {
  const name = section.trim().replace(/^\[(.*)\]$/, '$1');
  for (const fold of [String, (text: string) => text.toLowerCase()]) {
    const inside = entries.filter(({ key }) => fold(`${key}.`).startsWith(fold(`${name}.`)));
    if (inside.length > 0) return inside;
  }
  const sections = deviceSections(entries);
  const tip = sections.length > 0 ? `Choose from ${listed(sections)}.` : 'Name no section.';
  throw new LogdeckError('bad-config', `${file} has no section "${name}".`, tip);
}

/**
 * Filters get the ids 1, 2, … in the order of the file; a device that no filter reads gets one after
 * those, and is recorded read by read.
 */
function sourcesOf(
  devices: ConfigDevices['devices'],
  filters: ConfigFilter[],
  file: string,
): Source[] {
  const tooMany = (): LogdeckError =>
    new LogdeckError('limit', `${file} has more than ${MAX_SOURCES} devices and filters.`);
  const distinct = devices.filter(({ isAlias }) => !isAlias);
  if (distinct.length + filters.length > MAX_SOURCES) throw tooMany();
  const sources: Source[] = [];
  const add = (source: Source): number => {
    if (sources.length === MAX_SOURCES) throw tooMany();
    return sources.push(source) - 1;
  };
  /** Adds the filters that read one of `names`, and those that read them in turn. */
  const attach = (names: string[], device: string, path: string[], after?: number): void =>
    filters.forEach(({ name, inputs, framing }, k) => {
      if (!framing || path.includes(name) || !names.some((each) => inputs.has(each))) return;
      attach([name], device, [...path, name], add({ device, framing, id: k + 1, after }));
    });
  let nextId = filters.length + 1;
  for (const { name, text, device } of distinct) {
    const identity = identityOf(device);
    const aliases = devices.filter((each) => each.isAlias && identityOf(each.device) === identity);
    const before = sources.length;
    attach([name, identity, ...aliases.map((alias) => alias.name)], text, []);
    if (sources.length === before) add({ device: text, id: nextId++ });
  }
  return sources;
}

function capped(warnings: string[]): string[] {
  const more = warnings.length - MAX_WARNINGS;
  if (more <= 1) return warnings;
  return [...warnings.slice(0, MAX_WARNINGS), `There are ${formatCount(more)} more warnings.`];
}

/** What to record of a PIP configuration file, or of one `section` of it. */
export function connectionOf(config: Config, section?: string): Connection {
  const { file } = config;
  const entries = section === undefined ? config.entries : entriesOf(config, section);
  const found = findDevices(entries);
  const { filters, ...filtering } = findFilters(entries);
  const sources = sourcesOf(found.devices, filters, file);
  const idle = filters
    .filter(({ framing }, k) => framing && !sources.some(({ id }) => id === k + 1))
    .map(({ place, name }) => `${place}: Filter ${name} is left out: it reads no device.`);
  const unused = entries.filter(
    (entry) => !found.used.has(entry) && !filtering.used.has(entry) && !entry.isVariable,
  );
  const faults = [
    ...found.warnings,
    ...config.warnings,
    ...filtering.warnings,
    ...idle,
    ...new Set(unused.flatMap(({ fault }) => fault ?? [])),
  ];
  if (sources.length === 0) {
    const where = section === undefined ? file : `The section "${section}" of ${file}`;
    throw new LogdeckError(
      'bad-config',
      [`${where} names no device to read.`, ...faults.slice(0, 5)].join('\n'),
      'Add a line such as "device.gps = ser:///dev/ttyUSB0:9600".',
    );
  }
  const tops = [...new Set(found.devices.map(({ scope }) => scope.split('.')[0]))].filter(Boolean);
  if (tops.length > 1)
    faults.unshift(`${file}: All of the sections ${listed(tops)} are read, since none is chosen.`);
  const notUsed = unused.map(({ place, key }) => `${place}: ${key} is not used.`);
  return { sources, warnings: capped([...faults, ...notUsed]) };
}
