/** What PIP's `<prefix>yyyy_MM_dd__hh_mm_ss[_clash].binlog` says. */
export interface PartName {
  prefix: string;
  /** The writer's wall clock, as seconds since 1970 in no time zone: a name does not give one. */
  wallSeconds: number;
  clash: number;
}

const PATTERN = /^(.*?)(\d{4})_(\d\d)_(\d\d)__(\d\d)_(\d\d)_(\d\d)(?:_(\d+))?\.binlog$/i;
let natural: Intl.Collator | undefined;

/** Puts 2 before 10. `Intl` is slow to start, so it is not started for a log of one part. */
export function compareNaturally(a: string, b: string): number {
  return (natural ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function parsePartName(path: string): PartName | undefined {
  const match = PATTERN.exec(baseName(path));
  if (!match) return undefined;
  const [, prefix, year, month, day, hour, minute, second, clash = 0] = match;
  const wallSeconds = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`) / 1000;
  return Number.isNaN(wallSeconds) ? undefined : { prefix, wallSeconds, clash: Number(clash) };
}

export function formatPartName({ prefix, wallSeconds, clash }: PartName): string {
  const stamp = new Date(wallSeconds * 1000).toISOString().slice(0, 19);
  return `${prefix}${stamp.replace('T', '__').replace(/[-:]/g, '_')}${clash ? `_${clash}` : ''}.binlog`;
}

/** What the local wall clock shows at `date`, in the terms of `PartName.wallSeconds`. */
export function localWallSeconds(date: Date): number {
  return date.getTime() / 1000 - date.getTimezoneOffset() * 60;
}

/** By the time in their names, then by clash number. Other names follow, 2 before 10. */
export function sortParts(files: readonly string[]): string[] {
  return files
    .map((file) => ({ file, name: parsePartName(file), stem: file.replace(/\.binlog$/i, '') }))
    .sort((a, b) => {
      const byTime =
        a.name && b.name
          ? a.name.wallSeconds - b.name.wallSeconds || a.name.clash - b.name.clash
          : Number(!a.name) - Number(!b.name);
      return byTime || compareNaturally(a.stem, b.stem);
    })
    .map(({ file }) => file);
}

/** Equal for the parts of one set: PIP's names with one prefix, or names that differ by a last number. */
export function familyOf(path: string): string {
  const name = parsePartName(path);
  return name ? `dated:${name.prefix}` : baseName(path).replace(/[-_. ]?\d*\.binlog$/i, '');
}
