import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli } from '../../testing/cli';
import { tempFile, tempFolder } from '../../testing/files';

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
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('ubx, nmea, rtcm3, gnss, mavlink, modbus, modbus-tcp, lines'),
  ]);
});

describe('from-c', () => {
  function project() {
    const folder = tempFolder();
    const files = {
      'src/gps.h': '#include <sizes.h>\nnamespace gps { struct Fix { char id[N]; int lat; }; }',
      'src/odd.h': 'struct Odd {\n  Thing thing;\n};\nstruct Level { char tank; double litres; };',
      'src/level.cpp':
        'PIByteArray &operator<<(PIByteArray &s, const Level &v) { return s << v.litres; }',
      'inc/sizes.h': '#define N (M + 1)',
    };
    for (const name of ['src', 'inc']) mkdirSync(join(folder, name));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return ['profile', 'from-c', join(folder, 'src'), '-I', join(folder, 'inc'), '-DM=2'];
  }

  it('takes folders, -I, -D, a target, qualified names and lists of ids', async () => {
    const { code, stdout, stderr } = await cli(
      ...project(),
      'gps::Fix=1,3-4',
      'Level=9',
      '--target',
      'avr',
    );
    expect([code, stderr]).toEqual([0, '']);
    expect(parse(stdout).messages).toMatchObject([
      { id: [1, 3, 4], name: 'Fix', fields: [{ count: 3 }, { offset: 3, type: 'i16le' }] },
      { id: 9, name: 'Level', fields: [{ name: 'litres', type: 'f32le' }] },
    ]);
  });

  it('fails for a named struct that is not certain, and warns of one that is not named', async () => {
    const said = expect.stringContaining(
      'odd.h, line 2, column 3: Odd: The type Thing is not known.',
    );
    expect(await cli(...project(), 'Odd=1')).toMatchObject({ code: 1, stdout: '', stderr: said });
    expect(await cli(...project())).toMatchObject({ code: 0, stderr: said });
  });
});
