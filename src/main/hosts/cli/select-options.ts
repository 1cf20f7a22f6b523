import type { Command } from 'commander';
import { Decoder } from '../../../shared/profiles/decoder';
import { learnsFields } from '../../../shared/profiles/learn-fields';
import type { Profile } from '../../../shared/profiles/profile';
import { LogdeckError } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';
import { checkFilter } from '../../../shared/expressions/compile-filter';
import type { FilterError } from '../../../shared/expressions/filter-error';
import { parseIdRanges, parseRecordRange } from '../../../shared/filter/parse-selection';
import type { IdRange, Selection } from '../../../shared/filter/selection';
import { parseTime, type Nanos } from '../../../shared/time';
import { parsedBy } from './arguments';
import { learnedProfile } from './learned-profile';
import { warn } from './terminal';

const SHOWN_AROUND = 60;

export interface SelectOptions {
  id?: IdRange[];
  from?: Nanos;
  to?: Nanos;
  records?: [number, number];
  contains?: Uint8Array;
  where?: string;
  profile?: string;
}

/** Adds the options that the manual calls SELECT. */
export function withSelect(command: Command): Command {
  const addIds = (text: string, earlier: IdRange[] = []): IdRange[] => [
    ...earlier,
    ...parsedBy(parseIdRanges)(text),
  ];
  return command
    .option('--id <ids>', 'only these ids, such as 1,3-5,0x107', addIds)
    .option('--from <time>', 'from this time on', parsedBy(parseTime))
    .option('--to <time>', 'before this time', parsedBy(parseTime))
    .option('--records <a:b>', 'record numbers from A, and before B', parsedBy(parseRecordRange))
    .option('--contains <hex>', 'payloads that hold these bytes', parsedBy(parsePattern))
    .option('--where <filter>', 'records that pass a filter, such as "NAV_PVT.numSV < 6"')
    .option(
      '--profile <name|file>',
      'what payloads mean: a file, ubx, nmea, rtcm3, mavlink or lines',
    );
}

/**
 * Loads the profile and checks the filter, so that a mistake in either shows before any work. A
 * profile that learns its fields reads the log at `paths` for them.
 */
export async function selectionOf(
  options: SelectOptions & { cache?: boolean },
  paths: string[],
  { isBrief = false, waitsForFields = false } = {},
): Promise<Selection> {
  const { id, from, to, records, contains, cache } = options;
  const where = options.where?.trim() ? options.where : undefined;
  let profile: Profile | undefined;
  if (options.profile !== undefined) {
    // Only a command that is given a profile pays for loading its parser.
    const { loadTelling } = await import('./load-telling');
    profile = learnedProfile(loadTelling(options.profile), { paths, cache, isBrief, where });
  }
  const error = where && checkFilter(where, profile && new Decoder(profile));
  if (error && waitsForFields && profile && learnsFields(profile)) {
    warn(`${error.message} Nothing is printed until the log has the filter's fields.`);
  } else if (error) throw underlined('Filter', where, error);
  return { ids: id, from, to, records, contains, where, profile };
}

function parsePattern(text: string): Uint8Array {
  const bytes = parseHex(text);
  if (bytes.length === 0) throw new LogdeckError('usage', 'Give at least one byte.');
  return bytes;
}

/** An error that shows the part of an expression around its mistake, marked on a line below. */
export function underlined(
  what: string,
  filter: string,
  { fault, at, tip }: FilterError,
): LogdeckError {
  const { start, end } = at;
  const from = Math.max(0, start - SHOWN_AROUND);
  const shown = filter.slice(from, start + SHOWN_AROUND).replace(/\s/g, ' ');
  const width = Math.max(1, Math.min(end - start, SHOWN_AROUND));
  const mark = ' '.repeat(start - from) + '^'.repeat(width);
  return new LogdeckError(
    'usage',
    `${what}, column ${start + 1}: ${fault}\n  ${shown}\n  ${mark}`,
    tip,
  );
}
