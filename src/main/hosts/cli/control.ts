import { createInterface } from 'node:readline';
import { Option } from 'commander';
import { toFailure } from '../../../shared/errors';
import { isAsking } from '../../engine/terminal-output';
import { warn } from './terminal';

/** Each order is given the rest of its line. */
type Orders = Record<string, (value: string) => void>;

/** Not the default, since a job in the background that reads its terminal is stopped. */
export function controlOption(orders: string): Option {
  return new Option('--control', `take orders from standard input, one a line: ${orders}`);
}

/** Obeys the lines of standard input until the function that it returns is called. */
export function takeOrders(orders: Orders): () => void {
  const lines = createInterface({ input: process.stdin, terminal: false });
  lines.on('line', (line) => {
    const [word, ...rest] = line.trim().split(/\s+/);
    if (word === '' || isAsking()) return;
    const name = word.toLowerCase();
    try {
      if (Object.hasOwn(orders, name)) orders[name](rest.join(' '));
      else warn(`"${word}" is not an order. They are ${Object.keys(orders).join(', ')}.`);
    } catch (error) {
      warn(`"${line.trim()}" was not obeyed. ${toFailure(error).message}`);
    }
  });
  return () => {
    lines.close();
    process.stdin.destroy();
  };
}
