import { InvalidArgumentError, type Command } from 'commander';
import { parseTime, type Nanos } from '../../../shared/time';
import { parseSize } from '../../../shared/units';
import { parsedBy, wholeNumber } from './arguments';

export interface SplitOptions {
  splitSize?: number;
  splitTime?: Nanos;
  splitCount?: number;
}

export function aboveZero<T extends number | bigint>(
  parse: (text: string) => T,
): (text: string) => T {
  return (text) => {
    const value = parsedBy(parse)(text);
    if (value > 0) return value;
    throw new InvalidArgumentError('It must be above 0.');
  };
}

export function withSplit(command: Command): Command {
  return command
    .option('--split-size <size>', 'the most bytes in a part', aboveZero(parseSize))
    .option('--split-time <time>', 'the longest time in a part', aboveZero(parseTime))
    .option('--split-count <n>', 'the most records in a part', wholeNumber(1));
}
