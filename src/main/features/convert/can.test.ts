import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { storedFrame } from '../../../shared/can/frame';
import { fieldsToJson } from '../../../shared/fields/to-json';
import { toHex } from '../../../shared/hex';
import { Decoder } from '../../../shared/profiles/decoder';
import { noProgress } from '../../../shared/progress';
import { record } from '../../../shared/testing/binlog';
import { ASC, CANDUMP, canRecord } from '../../../shared/testing/can';
import { formatTime } from '../../../shared/time';
import { openLog } from '../../engine/logs/open-log';
import { SAMPLES, tempFile, tempFolder } from '../../testing/files';
import { logOf } from '../../testing/tools';
import { loadProfile, openProfile } from '../profiles/load-profile';
import { recogniseStream } from '../profiles/recognise-stream';
import { exportLog } from './export-log';
import { importLog } from './import-log';

async function exported(log) {
  const output = { file: join(tempFolder(), 'out.log') };
  const outcome = await exportLog(log, { selection: {}, format: 'log', output }, noProgress);
  return { ...outcome, text: readFileSync(output.file, 'utf8') };
}

async function through(file, profile?) {
  const output = { file: join(tempFolder(), 'out.binlog') };
  const outcome = await importLog({ files: [file], output, profile }, noProgress);
  const log = openLog(output.file, { cache: false });
  const records = Array.from({ length: log.records }, (_, n) => log.read(n));
  const { text } = await exported(log);
  log.close();
  return { ...outcome, records, text };
}

describe("candump's log", () => {
  it('comes back as it was, with an id for each kind of frame', async () => {
    const { text, records, warnings, profile } = await through(tempFile('bus.log', CANDUMP));
    expect({ text, warnings, profile }).toEqual({ text: CANDUMP, warnings: [], profile: 'can' });
    expect(records.map(({ id }) => id)).toEqual([
      0x107, 0x20000001, 0x20000800, 0x40000107, 0x58fef100, 0x20000801, 0x7ff, 0x123,
    ]);
    expect(toHex(records[4].data)).toBe(`d8fef10000000213${toHex(Buffer.from('vcan0'))}`);
    const decoder = new Decoder(loadProfile('can'));
    const frames = records.map(({ id, data }) => decoder.decode(id, data));
    expect(frames.filter(({ error }) => error)).toEqual([]);
    expect(fieldsToJson(frames[6].fields)).toMatchObject({ canId: 0x7ff, fd: true, length: 12 });
  });

  it('is read however it was saved, and says which lines are no frames', async () => {
    const saved = `\ufeff${'# a remark\n'.repeat(99)}${CANDUMP.toLowerCase()}(1.0) can0 123#ABC\n`;
    const bytes = Buffer.from(saved.replaceAll('\n', '\r\n'), 'utf16le');
    expect(await through(tempFile('bus.txt', bytes))).toMatchObject({
      text: CANDUMP,
      warnings: ['Left out lines that are no CAN frame: 1, in line 108.'],
    });
  });

  it('is recognised as a stream', () => {
    expect(recogniseStream(Buffer.from(CANDUMP))).toMatchObject({ profile: 'can', frames: 8 });
  });

  it('is exported without the records that are no frames, and says so', async () => {
    const [frame, other] = [record(1, 2, canRecord('001#AB').data), record(1, 3, '$GPGGA,,,,,,')];
    expect(await exported(logOf([frame, other]))).toMatchObject({
      text: '(2.000000) can0 001#AB\n',
      records: 1,
      warnings: ['Left out 1 record with no CAN frame.'],
    });
    await expect(exported(logOf([other]))).rejects.toThrow('none of the records is a CAN frame');
  });
});

describe("Vector's ASC", () => {
  it('gives every kind of frame, on its channel', async () => {
    const { text, warnings } = await through(tempFile('bus.asc', ASC));
    expect(text.trim().split('\n')).toEqual([
      '(0.001000) can0 107#401F28010000C03F',
      '(0.002000) can1 00000001#0107 T',
      '(0.003000) can0 123#R',
      '(0.004000) can0 20000080#0000000000000000',
      '(0.005000) can0 000001AB##1000102030405060708090A0B',
      '(0.006000) can0 1AB#FF',
    ]);
    expect(warnings).toEqual(['Left out events that are no CAN frame: 1, in line 13.']);
  });

  it('may be decimal, with times from event to event', async () => {
    const asc =
      'base dec timestamps relative\n0.5 1 16 Rx d 1 255\n0.25 1 17x Rx d 1 9\n0.1 1 9 Rx d 2 1';
    expect(await through(tempFile('bus.asc', asc))).toMatchObject({
      text: '(0.500000) can0 010#FF\n(0.750000) can0 00000011#09\n',
      warnings: ['Left out lines that cannot be read: 1, in line 4.'],
    });
  });
});

describe.skipIf(!SAMPLES)('real DBCs', () => {
  const path = (name) => join(SAMPLES, 'can', name);
  const { cases = [] } = SAMPLES ? JSON.parse(readFileSync(path('expected.json'), 'utf8')) : {};
  const isNear = (a, b) => String(a) === String(b) || Math.abs(a - b) <= 1e-9 * Math.abs(b);

  it.each(cases)('decode $name as cantools does', async (known) => {
    const { records } = await through(path(known.log), path(known.definition));
    const decoder = new Decoder(loadProfile(path(known.definition)));
    const decoded = records.map(({ id, data }) => decoder.decode(id, data));
    const counts = {};
    for (const { message } of decoded.filter(Boolean)) counts[message] = (counts[message] ?? 0) + 1;
    expect([records.length, counts]).toEqual([known.records, known.counts]);
    expect(decoded.filter((one) => one?.error).length).toBeLessThanOrEqual(known.refused);
    for (const [field, unit] of Object.entries(known.units)) {
      expect(decoder.field(field).unit).toBe(unit);
    }
    for (const { record: n, fields, labels = {}, ...sample } of known.samples) {
      const { id, isExtended: extended, flags, data } = storedFrame(records[n].data);
      const [time, { message, fields: nodes }] = [formatTime(records[n].time, 6), decoded[n]];
      const fd = flags >= 0x10;
      expect({ message, id, extended, fd, time, data: toHex(data) }).toEqual(sample);
      const json = fieldsToJson(nodes);
      const values = nodes.filter(({ name }) => name in json);
      const near = values.map(({ name, value }) => {
        const isSame =
          typeof value === 'bigint'
            ? `${value}` === `${fields[name]}`
            : isNear(value, fields[name]);
        return [name, isSame ? fields[name] : value];
      });
      expect(Object.fromEntries(near)).toEqual(fields);
      const labelled = values.filter(({ label }) => label).map(({ name }) => [name, json[name]]);
      expect(Object.fromEntries(labelled)).toEqual(labels);
    }
  });

  it('load with warnings where they break the rules', () => {
    expect(loadProfile(path('dbc/cp1252.dbc')).messages).toEqual([]);
    expect(openProfile(path('dbc/toyota_2017_ref_pt.dbc')).warnings).toContainEqual(
      expect.stringMatching(/line \d+: The id of BDB1F01_14 is neither kind/),
    );
  });
});
