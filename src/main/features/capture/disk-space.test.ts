import { statfsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/files';
import { checkDiskSpace } from './disk-space';

test('warns a minute before the recording would reach the reserve', () => {
  const folder = tempFolder();
  const { bavail, bsize } = statfsSync(folder);
  expect(checkDiskSpace(folder, (bavail * bsize) / 30, 0)).toContain('low on space');
  expect(() => checkDiskSpace(folder, 0, 2 * bavail * bsize)).toThrow('is full');
});
