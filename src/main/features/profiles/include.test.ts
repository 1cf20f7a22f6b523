import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fieldsToJson } from '../../../shared/fields/to-json';
import { nmeaId } from '../../../shared/framing/nmea-id';
import { Decoder } from '../../../shared/profiles/decoder';
import { deviceFraming } from '../../../shared/profiles/device-framing';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { logBytes, record } from '../../../shared/testing/binlog';
import { canRecord, CAR_DBC } from '../../../shared/testing/can';
import { testEngine } from '../../testing/engine';
import { tempFile, tempFolder } from '../../testing/files';
import { openProfile } from './load-profile';

function rig(text) {
  const folder = tempFolder();
  tempFile('car.dbc', CAR_DBC, folder);
  return openProfile(tempFile('rig.yaml', text, folder), 'rig.yaml');
}

describe('a profile that includes others', () => {
  it('reads each by its own rules, also from its text alone', () => {
    const { profile, text, warnings, files } = rig(
      'include: [{ from: car.dbc, bus: 1 }, nmea, { from: lines, id: 9 }]\nmessages: [{ id: 5, name: Own }]',
    );
    expect([warnings, files.length]).toEqual([[], 2]);
    for (const decoder of [profile, parseProfile(text())].map((one) => new Decoder(one))) {
      const ids = [5, 9, 263, 264, nmeaId('GPHDT'), 0x18fef100];
      const names = ids.map((id) => decoder.messageOf(id)?.name);
      expect(names).toEqual(['Own', 'Line', 'Engine', undefined, 'HDT', undefined]);
      const heading = decoder.decode(nmeaId('GPHDT'), Buffer.from('$GPHDT,274.07,T*03\r\n'));
      expect(Object.values(fieldsToJson(heading.fields))).toContain(274.07);
      const onBus = (bus) => decoder.decode(263, canRecord('107#401F28010000C03F', bus).data);
      expect([onBus(1).error, onBus(0).fields]).toEqual([undefined, []]);
    }
    expect([0, 1, 2].map((k) => deviceFraming(profile, k, 3).framing.mode)).toEqual([
      'can',
      'nmea',
      'line',
    ]);
    expect(() => deviceFraming(profile, 0, 2)).toThrow('is for 3 devices, and is given 2');
  });

  it('warns of names and ids that two of them want', () => {
    expect(
      rig('include:\n  - car.dbc\n  - ubx\n  - { from: car.dbc, idOffset: 9000 }').warnings,
    ).toEqual([
      expect.stringMatching(
        /^rig.yaml, line 3: ubx shares 1 id .* 263 is read as Engine, not as NAV_PVT/,
      ),
      expect.stringMatching(/^rig.yaml, line 4: car.dbc shares 2 names .* Engine is Engine_2/),
    ]);
  });

  it.each([
    ['gone.dbc', /^rig.yaml, line 3: .*gone.dbc/],
    ['rig.yaml', /^rig.yaml, line 3: rig.yaml includes itself/],
  ])('names the line that asks for %s', (name, fault) => {
    expect(() => rig(`include:\n  - car.dbc\n  - ${name}`)).toThrow(fault);
  });
});

it('combines definitions in the window, follows them, and keeps the includes through an edit', async () => {
  const { session, call, state, until } = testEngine();
  const records = [record(7, 0, [1, 2]), record(263, 1, canRecord('107#401F28010000C03F').data)];
  await session.open([tempFile('a.binlog', logBytes(records))]);
  await expect.poll(() => session.log.records).toBe(2);
  const files = [tempFile('car.dbc', CAR_DBC), tempFile('body.dbc', 'BO_ 9 Door: 1 X\n SG_ Open')];
  await call('profile.combine', { files });
  const { profile, problems } = await state();
  expect(problems.listed).toMatchObject([{ message: expect.stringContaining('body.dbc, line 2') }]);

  await call('profile.addField', {
    n: 0,
    messageName: 'Own',
    field: { name: 'x', offset: 1, type: 'u8' },
  });
  expect(readFileSync(profile.source, 'utf8')).toMatch(/car\.dbc[^]*name: Own/);
  expect((await call('record.fields', { n: 1 })).nodes[0]).toMatchObject({ path: 'Engine.Speed' });

  writeFileSync(files[1], 'BO_ 9 Door: 1 X\n');
  await until({ problems: { total: 0 } });
});
