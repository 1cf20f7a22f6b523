import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFile, tempFolder } from '../../testing/files';
import { writeWhole } from './output';

test('a finished output whose name has been taken meanwhile is kept beside it', () => {
  const folder = tempFolder();
  tempFile('a.new.csv', 'older', folder);
  const file = join(folder, 'a.csv');
  const write = (temporary) => (writeFileSync(temporary, 'ours'), writeFileSync(file, 'theirs'));
  expect(() => writeWhole({ file }, [], write)).toThrow(/exists already.*kept as .*a\.new2\.csv/);
  const contents = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  expect(contents).toEqual(['theirs', 'older', 'ours']);
});
