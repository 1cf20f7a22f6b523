import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Log } from '../binlog/log';
import { Matches } from '../filter/record-set';
import { record } from '../testing/binlog';
import { logOf } from '../testing/memory-log';
import { Track } from './track';
import { TrackReceiver, TrackSender } from './track-copy';

test('a growing log and filter arrive whole, and each update carries little more than what is new', () =>
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 1, maxLength: 6 }),
      (steps) => {
        let whole;
        const sender = new TrackSender();
        const receiver = new TrackReceiver((parts) => new Log(parts, whole.open));
        const matches = new Matches();
        let count = 0;
        for (const [k, step] of steps.entries()) {
          count += step;
          whole = logOf(
            Array.from({ length: count }, (_, n) => record(1, n, 'x'.repeat(1 + (n % 5)))),
          );
          const from = matches.resumeAt;
          const words = new Uint32Array(Math.ceil((count - from) / 32));
          for (let n = from; n < count; n++)
            if (n % 3 === 0) words[(n - from) >> 5] |= 1 << (n % 32);
          matches.append({ from, to: count, words });

          const update = structuredClone(sender.update(new Track(whole, matches), k === 0));
          expect(update.changed[0].part.index.blocks.length).toBeLessThanOrEqual(
            3 * (step / 256 + 2),
          );
          expect(update.selected.words.length).toBeLessThanOrEqual(step / 32 + 2);
          const copy = receiver.apply(update);
          const played = [];
          for (let n = copy.nearest(0, 1); n !== undefined; n = copy.nearest(n + 1, 1))
            played.push(copy.timeOf(n));
          expect(played).toEqual(
            Array.from({ length: Math.ceil(count / 3) }, (_, row) => BigInt(3 * row) * 10n ** 9n),
          );
        }
      },
    ),
    { numRuns: 20 },
  ));
