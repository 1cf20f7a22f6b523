import { expect, it } from 'vitest';
import { openLog } from '../../main/engine/logs/open-log';
import { tempFile } from '../../main/testing/files';
import { logBytes, record } from '../testing/binlog';
import { findRecord, textPatterns } from './find-record';

it('finds the nearest match either way, round the ends, within the selection', () => {
  const records = Array(70_000).fill(record(1, 0, 'calm'));
  records[3] = record(1, 0, 'a fault');
  records[5] = record(2, 0, Buffer.from('fault', 'utf16le'));
  records[69_000] = record(1, 0, 'fault');
  const log = openLog([tempFile('a.binlog', logBytes(records))], { cache: false });
  const find = (after, direction, selection = {}, text = 'fault') =>
    findRecord(log, selection, { patterns: textPatterns(text), after, direction });

  expect(find(-1, 1)).toEqual({ n: 3, start: 2, end: 7, wrapped: false });
  expect(find(3, 1)).toMatchObject({ n: 5, start: 0, end: 10 });
  expect(find(3, 1, { where: 'id == 1' }).n).toBe(69_000);
  expect(find(69_000, -1).n).toBe(5);
  expect(find(69_000, 1)).toMatchObject({ n: 3, wrapped: true });
  expect(find(3, -1)).toMatchObject({ n: 69_000, wrapped: true });
  expect(find(5, 1, { ids: [[2, 2]] })).toMatchObject({ n: 5, wrapped: true });
  expect(find(0, 1, {}, 'storm')).toBeUndefined();
});
