import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { McapIndexedReader } from '@mcap/core';
import { parse } from 'csv-parse/sync';
import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { describe, expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../../shared/convert/formats';
import { cancelled } from '../../../shared/errors';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { logBytes, record } from '../../../shared/testing/binlog';
import { tempFolder } from '../../testing/files';
import { exported, HAS_TSHARK, imported, logOf, ODD_RECORDS } from '../../testing/tools';
import { exportLog } from './export-log';

const profile = parseProfile(
  `
name: test
messages:
  - id: 1
    name: Pose
    fields:
      - { name: x, type: f32le }
      - { name: big, type: u64le }
      - { name: v, type: i8, count: 2 }
      - { name: mode, type: u8, enum: { 1: auto } }
  - id: 2
    name: Note
    fields:
      - { name: text, type: text, count: rest }
`,
  'test',
);
const POSE = Buffer.from('cdcccc3d' + 'ffffffffffffffff' + 'ff02' + '01', 'hex');
const RECORDS = [
  record(1, 1_700_000_000_000_000_001n, POSE),
  record(2, 1_700_000_000_500_000_000n, '=SUM(A1), "°"\n'),
  record(3, 1_700_000_001_000_000_000n, [0xab]),
  record(1, 1_700_000_002_000_000_000n, POSE.subarray(0, 4)),
];
const bytesOf = async (format, selection = { profile }, records = RECORDS) =>
  readFileSync((await exported(logOf(records), format, selection)).file);

test('raw bytes are the selected payloads', async () => {
  expect(await bytesOf('bin', { ids: [[1, 1]] })).toEqual(
    Buffer.concat([POSE, POSE.subarray(0, 4)]),
  );
});

test('JSON Lines hold the decoded fields', async () => {
  const [first] = String(await bytesOf('jsonl')).split('\n');
  expect(JSON.parse(first)).toMatchObject({
    time: '1700000000.000000001',
    data: POSE.toString('hex'),
    fields: { big: '18446744073709551615', v: [-1, 2], mode: 'auto' },
  });
});

describe('CSV', () => {
  test('has a column for each field', async () => {
    const rows = parse(await bytesOf('csv'), { columns: true });
    expect(rows).toMatchObject([
      { n: '0', time: '1700000000.000000001', 'Pose.x': '0.1', 'Pose.v[0]': '-1', error: '' },
      { message: 'Note', 'Note.text': `'=SUM(A1), "°"\n`, 'Pose.x': '' },
      { id: '3', size: '1', data: 'ab', message: '' },
      { 'Pose.x': '0.1', 'Pose.big': '', error: expect.stringContaining('big needs') },
    ]);
    expect(rows[0]).toMatchObject({ 'Pose.big': '18446744073709551615', 'Pose.mode': 'auto' });
  });

  test.each(['=1+1', '+1', '-1+1', '@A1', '\t=1', '\r=1', ' =1'])(
    'keeps %j as text',
    async (text) => {
      const [row] = parse(await bytesOf('csv', { profile }, [record(2, 0, text)]), {
        columns: true,
      });
      expect(row['Note.text']).toBe(`'${text}`);
    },
  );

  test('writes -Infinity as a number', async () => {
    const pose = Buffer.from(POSE);
    pose.writeFloatLE(-Infinity);
    const [row] = parse(await bytesOf('csv', { profile }, [record(1, 0, pose)]), { columns: true });
    expect(row['Pose.x']).toBe('-Infinity');
  });

  test('has no columns for messages that the filter leaves out', async () => {
    const [header] = parse(await bytesOf('csv', { profile, where: 'Note.text contains "SUM"' }));
    expect(header.join()).toBe('n,time,id,size,data,message,Note.text,error');
  });
});

test('MCAP has an indexed channel for each id, each with a schema', async () => {
  const bytes = await bytesOf('mcap');
  const reader = await McapIndexedReader.Initialize({
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (at, length) => bytes.subarray(Number(at), Number(at + length)),
    },
  });
  const channels = [...reader.channelsById.values()];
  expect(channels.map(({ topic, messageEncoding }) => `${topic} ${messageEncoding}`)).toEqual([
    '/Pose json',
    '/Note json',
    '/id/3 json',
  ]);
  const schema = reader.schemasById.get(channels[0].schemaId);
  expect(schema.encoding).toBe('jsonschema');
  expect(JSON.parse(Buffer.from(schema.data)).properties.x).toEqual({ type: 'number' });
  const messages = [];
  for await (const message of reader.readMessages({ validateCrcs: true })) messages.push(message);
  expect(messages.map(({ logTime }) => logTime)).toEqual(RECORDS.map(({ time }) => time));
  expect(JSON.parse(Buffer.from(messages[0].data))).toMatchObject({ v: [-1, 2], mode: 'auto' });
  expect(JSON.parse(Buffer.from(messages[2].data))).toEqual({ _data: 'ab' });
  expect(channels.map(({ schemaId }) => reader.schemasById.get(schemaId).encoding)).toEqual(
    Array(3).fill('jsonschema'),
  );
});

describe('Parquet', () => {
  const fileOf = (bytes) => Uint8Array.from(bytes).buffer;
  const rowsOf = (bytes) => parquetReadObjects({ file: fileOf(bytes), utf8: false });

  test('has typed columns', async () => {
    const rows = await rowsOf(await bytesOf('parquet'));
    expect(rows).toMatchObject([
      { n: 0n, time_ns: RECORDS[0].time, id: 1, 'Pose.big': 2n ** 64n - 1n, 'Pose.v[0]': -1n },
      { time: 1700000000.5, 'Note.text': '=SUM(A1), "°"\n', 'Pose.x': null },
      { size: 1, data: Uint8Array.of(0xab), message: null },
      { 'Pose.x': Math.fround(0.1), 'Pose.mode': null, error: expect.any(String) },
    ]);
  });

  test('is written in row groups, and may be empty', async () => {
    const large = [1, 2, 3].map((id) => record(id, id, Buffer.alloc(9_000_000, id)));
    const bytes = await bytesOf('parquet', {}, large);
    expect(parquetMetadata(fileOf(bytes)).row_groups).toHaveLength(2);
    expect((await rowsOf(bytes)).map(({ data }) => data.at(-1))).toEqual([1, 2, 3]);
    expect(await rowsOf(await bytesOf('parquet', {}, []))).toEqual([]);
  });
});

describe.skipIf(!HAS_TSHARK)('pcapng, as tshark reads it', () => {
  const fieldsOf = async (records, ...fields) => {
    const { file } = await exported(logOf(records, 'header'), 'pcapng', { profile });
    const args = ['-r', file, '-T', 'fields', ...fields.flatMap((field) => ['-e', field])];
    return String(execFileSync('tshark', args, { stdio: 'pipe' }))
      .trimEnd()
      .split('\n');
  };

  test('has the nanoseconds, ids, names and payloads', async () => {
    const fields = ['time_epoch', 'interface_name', 'interface_description'];
    const lines = await fieldsOf(RECORDS, ...fields.map((name) => `frame.${name}`), 'data.data');
    expect(lines[0]).toBe(`1700000000.000000001\tid 1\tPose\t${POSE.toString('hex')}`);
    expect(lines[2]).toBe('1700000001.000000000\tid 3\t\tab');
  });

  test('has a long record as several packets, and a time below zero', async () => {
    const records = [record(1, -2, Buffer.alloc(300_001)), record(1, 3)];
    expect(await fieldsOf(records, 'frame.len', 'frame.time_relative')).toEqual([
      '262144\t0.000000000',
      '37857\t0.000000000',
      '0\t5.000000000',
    ]);
  });
});

describe.each(['csv', 'jsonl', 'mcap', 'pcapng', 'parquet'])(
  '%s comes back as it left',
  (format) => {
    const header = ['mcap', 'pcapng', 'parquet'].includes(format)
      ? Buffer.alloc(70_000, 'header')
      : undefined;
    const records = [...ODD_RECORDS, ...RECORDS, record(9, 1, Buffer.alloc(600_000, 'long'))];

    test.each([{}, { profile }])('with and without a profile', async (selection) => {
      const { file } = await exported(logOf(records, header), format, selection);
      const back = await imported(file);
      expect(back.warnings).toEqual([]);
      expect(readFileSync(back.file).equals(logBytes(records, header))).toBe(true);
    });
  },
);

test.each(EXPORT_FORMATS)('a cancelled export to %s leaves nothing behind', async (format) => {
  const log = logOf([1, 2].map((id) => record(id, id, Buffer.alloc(3_000_000))));
  const folder = tempFolder();
  const output = { file: join(folder, `out.${format}`) };
  const cancel = () => {
    throw cancelled();
  };
  await expect(exportLog(log, { selection: {}, format, output }, cancel)).rejects.toThrow('Cancel');
  expect(readdirSync(folder)).toEqual([]);
});
