import { formatCount } from '../../../units';
import { pastLimit, type Place } from '../model/remark';
import type { Token } from '../model/token';
import { lex } from './lex';
import { spell } from './macros';

const MAX_FILE_MIB = 4;
const MAX_TOTAL_MIB = 16;
export const MAX_HEADER_BYTES = MAX_FILE_MIB * 2 ** 20;
export const MAX_HEADER_FILES = 2000;

/** The text of a file, or undefined if there is no such file. Paths have `/` between folders. */
export type ReadHeader = (path: string) => string | undefined;

export interface SourceFile {
  path: string;
  lines: Token[][];
}

export interface Include {
  name: string;
  isAngled: boolean;
}

const STANDARD =
  /^(std\w+|inttypes|limits|float|math|string|strings|time|assert|ctype|errno|signal|unistd|fcntl|memory|complex|wchar|endian|pthread|termios|windows|winsock2|arduino|(sys|linux|arpa|netinet|avr|util)\/\w+)\.h$/i;
const PIP =
  /^(pip\/)?pi(p|p_\w+|\w+module|base|init|includes|bytearray|binary\w+|chunkstream|string\w*|char|vector\w*|deque|map|set|pair|queue|stack|containers|flags|object|time\w*|system\w+|datetime|thread\w*|mutex|math\w*|code\w+|cout|variant\w*|ethernet|serial\w*|file|dir|config|connection|iodevice|packetextractor|crc|geometry|diagnostics|protocol|peer)\.h$/;

/** Whether this is a header of the language, the system, Qt or PIP, whose names are built in. */
export function isLibraryHeader({ name, isAngled }: Include): boolean {
  if (STANDARD.test(name) || PIP.test(name) || /^(Qt\w+\/[\w.]+|Q\w+|qglobal\.h)$/.test(name)) {
    return true;
  }
  return isAngled && /^(\w+|(pi|q)\w+\.h)$/.test(name);
}

/** Reads what follows `#include`. */
export function includeOf(tokens: Token[]): Include | undefined {
  const [, quoted, angled] = /^(?:"([^"]+)"|<([^>]+)>)/.exec(spell(tokens)) ?? [];
  const name = quoted ?? angled;
  return name ? { name: name.replaceAll('\\', '/'), isAngled: !quoted } : undefined;
}

function normalise(path: string): string {
  const steps: string[] = [];
  for (const [k, step] of path.split('/').entries()) {
    if (step === '..' && steps.length > 0 && !/^(\.\.|)$/.test(steps.at(-1)!)) steps.pop();
    else if (step !== '.' && (step || k < 2)) steps.push(step);
  }
  return steps.join('/');
}

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1).toLowerCase();

/** The files of one import: those that were given, and those that they include. */
export class Includes {
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly given: SourceFile[] = [];
  private readonly byName = new Map<string, SourceFile[]>();
  private length = 0;
  private count = 0;

  constructor(
    paths: string[],
    private readonly read: ReadHeader,
    private readonly folders: string[],
  ) {
    for (const path of paths) {
      const file = this.open(path);
      if (!file) throw pastLimit({ file: path, line: 1, column: 1 }, 'There is no such file.');
      if (this.given.includes(file)) continue;
      this.given.push(file);
      this.byName.set(baseName(path), [...(this.byName.get(baseName(path)) ?? []), file]);
    }
  }

  /**
   * The given files in their order, but each after the one that includes it, which may set the
   * packing or the macros that it is meant to be read with.
   */
  roots(): SourceFile[] {
    const includers = new Map<SourceFile, SourceFile>();
    for (const file of this.given) {
      for (const [hash, directive, ...rest] of file.lines) {
        const include = hash.text === '#' && directive?.text === 'include' && includeOf(rest);
        const found = include && this.find(include, hash);
        if (found && !includers.has(found)) includers.set(found, file);
      }
    }
    const roots = this.given.flatMap((file) => {
      const chain = new Set([file]);
      for (const link of chain) chain.add(includers.get(link) ?? link);
      return [...chain].reverse();
    });
    return [...new Set(roots)];
  }

  /** Looks where the compiler would, and then among the given files, if just one has the name. */
  find(include: Include, from: Place): SourceFile | undefined {
    const { name, isAngled } = include;
    const beside = from.file.slice(0, from.file.lastIndexOf('/') + 1);
    const folders = [...(isAngled ? [] : [beside]), ...this.folders.map((folder) => `${folder}/`)];
    for (const folder of /^(\/|\w:)/.test(name) ? [''] : folders) {
      const file = this.open(folder + name);
      if (file) return file;
    }
    if (isAngled && isLibraryHeader(include)) return undefined;
    const named = (this.byName.get(baseName(name)) ?? []).filter(({ path }) => path !== from.file);
    const ending = `/${name.replace(/^(\.+\/)+/, '')}`.toLowerCase();
    const exact = named.filter(({ path }) => `/${path}`.toLowerCase().endsWith(ending));
    const found = exact.length > 0 ? exact : named;
    return found.length === 1 ? found[0] : isAngled ? this.open(beside + name) : undefined;
  }

  private open(spelled: string): SourceFile | undefined {
    const path = normalise(spelled);
    if (this.files.has(path)) return this.files.get(path);
    const text = this.read(spelled) ?? (path === spelled ? undefined : this.read(path));
    if (text !== undefined) this.admit(text, { file: path, line: 1, column: 1 });
    const file = text === undefined ? undefined : { path, lines: lex(text, path) };
    this.files.set(path, file);
    return file;
  }

  private admit({ length }: string, at: Place): void {
    if (length > MAX_HEADER_BYTES) {
      throw pastLimit(at, `A header has a limit of ${MAX_FILE_MIB} MiB.`);
    }
    if ((this.length += length) > MAX_TOTAL_MIB * 2 ** 20 || ++this.count > MAX_HEADER_FILES) {
      const most = `${formatCount(MAX_HEADER_FILES)} files and ${MAX_TOTAL_MIB} MiB`;
      throw pastLimit(at, `One import has a limit of ${most}.`);
    }
  }
}
