import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFile, tempFolder } from '../../testing/files';
import { readConnectionChoices, readConnectionFile } from './read-connection-file';

function write(files) {
  const dir = tempFolder();
  mkdirSync(join(dir, 'parts'));
  return Object.entries(files).map(([name, text]) => tempFile(name, text, dir))[0];
}

test('includes files from beside the one that names them, whose own values stand', () => {
  const file = write({
    'rig.conf': 'port = 11\n[rig]\ninclude = parts\\net.conf\ndevice.gps = ${tty}',
    'parts/net.conf': 'device.net = udp://127.0.0.1:${port}\n[]\ninclude = more.conf',
    'parts/more.conf': 'port = 12\ntty = COM1\nspare.device.x = udp://127.0.0.1:${port}',
  });
  const { sources, warnings } = readConnectionFile(file, { section: 'rig' });
  expect(sources.map(({ device }) => device)).toEqual(['udp://127.0.0.1:11', 'COM1']);
  expect(warnings).toEqual([]);
  expect(readConnectionFile(file, { section: 'spare' }).sources[0].device).toMatch(/:11$/);
  expect(readConnectionChoices(file).sections).toEqual(['rig', 'spare']);
});

test('warns of an include that is missing or goes round', () => {
  const file = write({
    'rig.conf': 'include = none.conf\ninclude = parts/a.conf\ndevice.a = -',
    'parts/a.conf': '\ninclude = ../rig.conf',
  });
  expect(readConnectionFile(file).warnings).toEqual([
    expect.stringMatching(/rig.conf:1: none.conf is not included: there is no file/),
    expect.stringMatching(/a.conf:2: .* it would include itself/),
  ]);
});

test('says that a code page was guessed only where that matters to a device', () => {
  const word = '\xe4\xe0\xed\xed\xfb\xe5';
  const saved = (text) => write({ 'rig.conf': Buffer.from(text, 'latin1') });
  expect(readConnectionFile(saved(`# ${word}\ndevice.a = - #s ${word}`)).warnings).toEqual([]);
  const file = saved(`name = ${word}\ndevice.a = file://\${name}`);
  expect(readConnectionFile(file)).toEqual({
    sources: [{ device: 'file://данные', id: 1 }],
    warnings: [expect.stringMatching(/rig.conf:2: .* was read as windows-1251/)],
  });
  expect(readConnectionFile(file, { codePage: 'cp1252' })).toEqual({
    sources: [{ device: 'file://äàííûå', id: 1 }],
    warnings: [],
  });
});
