import { describe, expect, it } from 'vitest';
import { parseProfile } from '../profiles/parse-profile';
import { record } from '../testing/binlog';
import { meteredLog } from '../testing/metered-log';
import { findRecord } from './find-record';
import { SelectedRecords } from './selected-records';

const profile = parseProfile(`
messages:
  - { id: 1, name: Common, fields: [{ name: level, type: u8 }] }
  - { id: 9, name: Rare, fields: [{ name: level, type: u8 }] }
`);

function matches(log, selection, progress?) {
  const selected = new SelectedRecords(log, { profile, ...selection }, progress);
  const found = [];
  while (selected.next()) found.push(selected.cursor.n);
  return found;
}

describe('a selection that rules out ids', () => {
  const part = (rareAt) =>
    Array.from({ length: 10_000 }, (_, n) => record(n === rareAt ? 9 : 1, n, Buffer.alloc(99, 5)));
  const log = meteredLog(part(700), part(-1), part(9999));

  it.each([
    { ids: [[9, 9]], from: 0n },
    { hiddenIds: [1], where: 'size > 0' },
    { where: 'Rare.level == 5' },
    { where: '4 < Rare.level & 7 && time > 0' },
    { where: 'Rare.level in (1..9) || (id > 100 && size == 3)' },
    { where: '!Common && data[0] == 5' },
    { where: 'Rare' },
  ])('does not read their records: %#', (selection) => {
    log.bytesRead = 0;
    expect(matches(log, selection)).toEqual([700, 29_999]);
    expect(log.bytesRead).toBeLessThan(log.bytes / 10);
  });

  it.each(['!(Rare.level == 5)', '(Rare.level == 5) == 0', 'Rare.level == 0 || id != 9'])(
    'is not %s',
    (where) => expect(matches(log, { where }).length).toBe(29_998),
  );

  it('reports progress where nothing matches', () => {
    const shares = [];
    expect(matches(log, { where: 'id == 4' }, (share) => shares.push(share))).toEqual([]);
    expect(shares).toEqual([1 / 3, 2 / 3, 1]);
  });
});

describe('in a large payload', () => {
  const PIECE = 256 * 1024;

  it('a field of fixed place is read alone', () => {
    const log = meteredLog([3, 5].map((level) => record(1, level, Buffer.alloc(8 * PIECE, level))));
    expect(matches(log, { where: 'Common.level == 5' })).toEqual([1]);
    expect(log.bytesRead).toBeLessThan(PIECE);
  });

  it.each([0, PIECE - 3, PIECE - 1, PIECE, PIECE + 1, 2 * PIECE - 2, 3 * PIECE - 3])(
    'bytes at %i are found',
    (start) => {
      const pattern = Uint8Array.of(1, 2, 3);
      const data = Buffer.alloc(3 * PIECE, 1);
      const log = meteredLog([
        record(1, 1, data),
        record(1, 2, data.fill(pattern, start, start + 3)),
      ]);
      expect(matches(log, { contains: pattern })).toEqual([1]);
      const find = { patterns: [pattern], after: 0, direction: 1 };
      expect(findRecord(log, {}, find)).toMatchObject({ n: 1, start });
    },
  );
});
