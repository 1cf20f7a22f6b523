import type { RecordTest } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import type { Decoder } from '../profiles/decoder';
import { CatchUp, type CatchUpOptions } from './catch-up';
import { Compiler } from './compiler';
import { type FilterError, mistakeOf } from './filter-error';
import { History } from './history';
import { parseWith } from './names';

/**
 * Turns a filter into closures, or throws a `FilterError`. Call the test on records in order. With
 * `log` it also knows the records that it is not called on; without, it must be shown them all.
 */
export function compileFilter(
  filter: string,
  decoder?: Decoder,
  log?: Log,
  options?: CatchUpOptions,
): RecordTest {
  const history = new History(log);
  const test = new Compiler({ decoder, history }).test(parseWith(filter, decoder));
  if (history.isEmpty) return test;
  const catchUp = log && history.isCumulative && new CatchUp(history, log, options);
  return (record) => {
    if (catchUp) catchUp.reach(record);
    else history.observe(record);
    return test(record);
  };
}

/** The filter's first mistake, if it has one. */
export function checkFilter(filter: string, decoder?: Decoder): FilterError | undefined {
  return filter.trim() ? mistakeOf(() => compileFilter(filter, decoder)) : undefined;
}
