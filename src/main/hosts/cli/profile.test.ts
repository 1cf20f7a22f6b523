import { expect, it } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli } from '../../testing/cli';
import { tempFile } from '../../testing/files';

const HEADER = 'struct Pos { int16_t x; };\r\nstruct Status { bool ok; Pos pos; };';

it('makes a profile from a header, which then decodes a log', async () => {
  const { stdout } = await cli('profile', 'from-c', tempFile('a.h', HEADER), 'Status=0x10');
  const log = tempFile('a.binlog', logBytes([record(16, 0, [1, 0, 5, 0])]));
  const printed = await cli('cat', log, '--profile', tempFile('p.yaml', stdout));
  expect(printed.stdout).toContain('Status ok=true pos={x=5}');
});

it('prints a built-in profile, and lists them for an unknown name', async () => {
  expect((await cli('profile', 'show', 'UBX')).stdout).toContain('name: NAV_PVT');
  const { code, stderr } = await cli('profile', 'show', 'ublox');
  expect([code, stderr]).toEqual([2, expect.stringContaining('ubx, nmea, rtcm3, mavlink, lines')]);
});
