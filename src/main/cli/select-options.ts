import type { Command } from 'commander';
import { parseIdRanges, parseRecordRange } from '../../shared/query/parse-selection';
import type { IdRange, Selection } from '../../shared/query/selection';
import { parseTime, type Nanos } from '../../shared/time';
import { parsedBy } from './arguments';

export interface SelectOptions {
  id?: IdRange[];
  from?: Nanos;
  to?: Nanos;
  records?: [number, number];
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
    .option('--records <a:b>', 'record numbers from A, and before B', parsedBy(parseRecordRange));
}

export async function selectionOf({ id, from, to, records }: SelectOptions): Promise<Selection> {
  return { ids: id, from, to, records };
}
