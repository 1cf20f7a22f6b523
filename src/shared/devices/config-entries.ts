// The syntax of PIP's configuration files: `key = value #t comment`, `[prefix]`, `${key}` and `include`.

import { LogdeckError, toFailure } from '../errors';
import type { LegacyText } from '../text';

const MAX_INCLUDES = 64;
/** Of all that `${…}` puts in, so that values which double are refused soon. */
const MAX_EXPANDED_LENGTH = 4 * 1024 * 1024;
const COMMENT_LINE = /^(;|\/\/)/;
const NOT_ASCII = /[^\0-\x7f]/;

export type ConfigText = LegacyText & { file: string };

/** Reads the file that `from` includes as `name`. Each file must always get the same `file`. */
export type ReadIncluded = (name: string, from: string) => ConfigText;

export interface Entry {
  /** With its section's prefix. */
  key: string;
  /** With variables expanded. Read it with `valueOf`. */
  value: string;
  /** `file:line`. */
  place: string;
  /** How many includes lead to its file. */
  depth: number;
  /** Why a variable in it could not be expanded. */
  fault?: string;
  /** The code page that was guessed for characters of its value. */
  guessedCodePage?: string;
  /** Whether a later value is made from it. */
  isVariable?: boolean;
}

export interface Config {
  file: string;
  entries: Entry[];
  warnings: string[];
}

/** An unknown variable is an error only in a value that is used. */
export function valueOf({ value, fault }: Entry): string {
  if (fault === undefined) return value;
  throw new LogdeckError('bad-variable', fault, 'Give it a value on an earlier line.');
}

export function codePageWarning({ place, value, guessedCodePage }: Entry): string[] {
  if (guessedCodePage === undefined) return [];
  return [
    `${place}: The file does not say its code page, and "${value.slice(0, 200)}" was read as ${guessedCodePage}. If that is wrong, name the code page or save the file as UTF-8.`,
  ];
}

/** Cuts a comment off. A value in quotes may hold `#`. */
function withoutComment(line: string): string {
  return /^[^#=]*=\s*"[^"]*"(?=\s*(#|$))|^[^#]*/.exec(line)![0].trim();
}

/** The lines that say something, with their numbers. One that ends in ` \` goes on in the next. */
function* statements(text: string): Generator<[content: string, first: number, last: number]> {
  const lines = text.split(/\r\n?|\n/).map(withoutComment);
  for (let k = 0; k < lines.length; k++) {
    if (lines[k] === '' || COMMENT_LINE.test(lines[k])) continue;
    const first = k;
    while (lines[k].endsWith(' \\') && k + 1 < lines.length) k++;
    const continued = lines.slice(first, k).map((line) => line.slice(0, -1));
    yield [(continued.join('') + lines[k]).trim(), first + 1, k + 1];
  }
}

class ConfigReader {
  readonly entries = new Map<string, Entry>();
  readonly warnings: string[] = [];
  private includes = 0;
  private expanded = 0;

  constructor(private readonly readIncluded?: ReadIncluded) {}

  /** `outer` are the files that include this one, and `prefix` is the section in which they do. */
  read({ file, text, guess }: ConfigText, prefix = '', outer: string[] = []): void {
    for (const [content, first, last] of statements(text)) {
      const place = `${file}:${first}`;
      const equals = content.indexOf('=');
      if (content.startsWith('[') && content.endsWith(']')) {
        prefix = content.slice(1, -1).trim();
        prefix &&= `${prefix}.`;
      } else if (equals > 0) {
        const name = content.slice(0, equals).trim();
        const given = content.slice(equals + 1).trim();
        const value = given.replace(/^"(.*)"$/, '$1');
        const entry: Entry = { key: prefix + name, value, place, depth: outer.length };
        for (let line = first; line <= last; line++)
          if (guess?.lines.has(line)) entry.guessedCodePage = guess.codePage;
        if (!NOT_ASCII.test(value)) entry.guessedCodePage = undefined;
        this.expand(entry, prefix);
        if (name.toLowerCase() === 'include') this.include(entry, prefix, [...outer, file]);
        else this.add(entry);
      } else {
        this.warnings.push(`${place}: "${content.slice(0, 60)}" is not "key = value".`);
      }
    }
  }

  /** A file's own value stands over one that it includes, and a later over an earlier. */
  private add(entry: Entry): void {
    const earlier = this.entries.get(entry.key);
    if (earlier && earlier.depth < entry.depth) return;
    if (earlier?.depth === entry.depth && earlier.value !== entry.value && !earlier.isVariable)
      this.warnings.push(`${entry.place}: ${entry.key} replaces its value of ${earlier.place}.`);
    this.entries.set(entry.key, entry);
  }

  private expand(entry: Entry, prefix: string): void {
    entry.value = entry.value.replace(/\$\{([^${}]*)(\}?)/g, (whole, name: string, end: string) => {
      const known = this.entries.get(name.trim()) ?? this.entries.get(prefix + name.trim());
      if (!known || !end) {
        const reason = end ? 'has no value' : 'lacks its "}"';
        entry.fault ??= `${entry.place}: ${whole.slice(0, 60)} ${reason}.`;
        return whole;
      }
      this.expanded += known.value.length;
      if (this.expanded > MAX_EXPANDED_LENGTH)
        throw new LogdeckError('limit', `${entry.place}: Variables expand to more than 4 MiB.`);
      known.isVariable = true;
      entry.fault ??= known.fault;
      entry.guessedCodePage ??= known.guessedCodePage;
      return known.value;
    });
  }

  private include(entry: Entry, prefix: string, outer: string[]): void {
    if (++this.includes > MAX_INCLUDES)
      throw new LogdeckError('limit', `${entry.place}: There are over ${MAX_INCLUDES} includes.`);
    const name = valueOf(entry);
    this.warnings.push(...codePageWarning(entry));
    const leaveOut = (reason: string): void =>
      void this.warnings.push(`${entry.place}: ${name} is not included: ${reason}`);
    let included: ConfigText | undefined;
    try {
      included = this.readIncluded?.(name, outer[outer.length - 1]);
    } catch (error) {
      return leaveOut(toFailure(error).message);
    }
    if (!included) leaveOut('no other file can be read here.');
    else if (outer.includes(included.file)) leaveOut('it would include itself.');
    else this.read(included, prefix, outer);
  }
}

export function readConfig(source: ConfigText, readIncluded?: ReadIncluded): Config {
  const reader = new ConfigReader(readIncluded);
  reader.read(source);
  return { file: source.file, entries: [...reader.entries.values()], warnings: reader.warnings };
}
