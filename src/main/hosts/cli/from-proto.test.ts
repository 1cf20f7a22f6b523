import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseHex } from '../../../shared/hex';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli } from '../../testing/cli';
import { tempFile, tempFolder } from '../../testing/files';
import { Profile } from '../library/profile';

const NAV = `syntax = "proto3"; // °
package rig;
import "common/point.proto";
message Nav { common.Point at = 1; float speed = 2; }`;
const POINT = 'syntax = "proto3"; package common; message Point { sint32 x = 1; }';

function project(nav: string | Buffer = NAV) {
  const [folder, vendor] = [tempFolder(), tempFolder()];
  mkdirSync(join(vendor, 'common'));
  tempFile('common/point.proto', POINT, vendor);
  return { vendor, nav: tempFile('nav.proto', nav, folder) };
}

async function fieldsIn(log, profile, ...more) {
  const { stdout } = await cli('cat', log, '--profile', profile, '--format', 'jsonl', ...more);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).fields);
}

test('the profile needs no other file, and a zero that was not sent is found', async () => {
  const { nav, vendor } = project();
  const made = await cli('profile', 'from-proto', nav, 'rig.Nav=7,9', 'Point=8', '-I', vendor);
  expect(made).toMatchObject({ code: 0, stderr: '' });
  const profile = tempFile('rig.yaml', made.stdout);
  const records = [record(7, 1, parseHex('150000c03f')), record(9, 2, parseHex('0a020803'))];
  const log = tempFile('a.binlog', logBytes(records));
  expect(await fieldsIn(log, profile, '--where', 'Nav.speed == 0')).toEqual([{ at: { x: -2 } }]);
});

test('a delimited stream is framed and decoded', async () => {
  const made = await cli(
    'profile',
    'from-proto',
    tempFile('p.proto', POINT),
    'Point=1',
    '--delimited',
  );
  const profile = tempFile('point.yaml', made.stdout);
  const log = join(tempFolder(), 'a.binlog');
  await cli(
    'import',
    tempFile('a.bin', parseHex('020802 00 020803')),
    '--profile',
    profile,
    '-o',
    log,
  );
  expect(await fieldsIn(log, profile)).toEqual([{ x: 1 }, {}, { x: -2 }]);
});

test.each([
  [['Nav=1'], 1, /nav\.proto, line 4: There is no type common\.Point[^]*common\/point\.proto/],
  [['Nab=1'], 1, /no message type Nab[^]*Did you mean Nav/],
  [[], 2, /Write rig\.Nav=7/],
  [['rig.Nav'], 2, /rig\.Nav needs an id/],
])('%j is refused', async (pairs, code, message) => {
  const outcome = await cli('profile', 'from-proto', project().nav, ...pairs);
  expect(outcome).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
});

test('a .proto file given as a profile says what to do', () => {
  expect(() => Profile.load(project().nav)).toThrow('does not say which ids');
});

test.each([
  ['UTF-8 with a mark and CR LF', Buffer.from(`\ufeff${NAV.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${NAV}`, 'utf16le')],
  ['a code page and CR', Buffer.from(NAV.replaceAll('\n', '\r'), 'latin1')],
])('the library reads a file in %s', async (_, bytes) => {
  const { nav, vendor } = project(bytes);
  const profile = await Profile.fromProto([nav], { Nav: [7] }, { includeFolders: [vendor] });
  expect(profile.decode({ id: 7, data: parseHex('0a020803') })).toEqual({
    message: 'Nav',
    fields: { at: { x: -2 } },
  });
});
