import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CANDUMP, CAR_DBC } from '../../../shared/testing/can';
import { ubxFrame } from '../../../shared/testing/frames';
import { cli, startCli } from '../../testing/cli';
import { HAS_SOCAT, plugIn, recordsOf, said } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';

const PYTHON = '/usr/bin/python3';
const HAS_PYTHON_CAN = HAS_SOCAT && spawnSync(PYTHON, ['-c', 'import can, serial']).status === 0;

/** Prints the frames that it hears, and then sends them back once the bus is opened again. */
const ECHO = `
import can, sys
bus = can.Bus(interface='slcan', channel=sys.argv[1], sleep_after_open=0)
print('open', flush=True)
frames = [bus.recv() for _ in range(int(sys.argv[2]))]
for f in frames:
    print('%x' % f.arbitration_id, f.is_extended_id, f.is_remote_frame, f.dlc, f.data.hex(), flush=True)
bus.serialPortOrig.timeout = None
bus.serialPortOrig.read_until(b'O\\r')
for f in frames:
    bus.send(f)
sys.stdin.readline()
`;

function started(program, args) {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const process = { child, text: '' };
  child.stdout.on('data', (chunk) => (process.text += chunk));
  onTestFinished(() => void child.kill());
  return process;
}

async function catOf(log, ...options) {
  const { stdout } = await cli('cat', log, '--format', 'jsonl', ...options);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

async function importedLog(text) {
  const log = join(tempFolder(), 'bus.binlog');
  await cli('import', tempFile('bus.log', text), '-o', log);
  return log;
}

it('records candump from standard input, with its own spacing', async () => {
  const [log, dbc] = [join(tempFolder(), 'bus.binlog'), tempFile('car.dbc', CAR_DBC)];
  const { child, done } = startCli(['record', '-', '--profile', dbc, '-o', log, '--json']);
  child.stdin.end(`${CANDUMP}noise\n`);
  expect(JSON.parse((await done).stdout)).toMatchObject({ records: 8, missedBytes: 6 });
  const [first, second] = await catOf(
    log,
    '--profile',
    dbc,
    '--where',
    'Engine.Fan == "On" || Cell.bus == 1',
  );
  expect([first.fields.Speed, second.fields.Row]).toEqual([2000, 6]);
  expect(second.time - first.time).toBeCloseTo(0.009999, 7);
});

it('records a bus and a receiver under one profile, though they share an id', async () => {
  const folder = tempFolder();
  tempFile('car.dbc', CAR_DBC, folder);
  const rig = tempFile(
    'rig.yaml',
    'include:\n  - car.dbc\n  - { from: gnss, idOffset: 10000 }\n',
    folder,
  );
  const devices = [
    tempFile('bus', CANDUMP),
    tempFile('receiver', ubxFrame(0x107, Array(92).fill(0))),
  ];
  const log = join(folder, 'rig.binlog');
  expect((await cli('record', ...devices, '--profile', rig, '-o', log)).code).toBe(0);
  const records = await catOf(
    log,
    '--profile',
    rig,
    '--where',
    'Engine.Speed > 0 || NAV_PVT.numSV == 0',
  );
  expect(records.map(({ id, message, error }) => [id, message, error]).sort()).toEqual([
    [10263, 'NAV_PVT', undefined],
    [263, 'Engine', undefined],
  ]);
});

describe.skipIf(!HAS_SOCAT)('an SLCAN adapter', () => {
  it('is set up, heard, and taken off the bus', async () => {
    const [port, log] = [join(tempFolder(), 'tty'), join(tempFolder(), 'bus.binlog')];
    const adapter = await plugIn(port);
    const command = startCli([
      'record',
      `slcan://${port}:250k (ro)`,
      '-o',
      log,
      '--count',
      '2',
      '--json',
    ]);
    await expect.poll(() => String(adapter.received())).toBe('C\rS5\rL\r');
    adapter.write('\x07\r\x07');
    await said(command, 'refused a command');
    adapter.write(`z\rt1072ABCDEA5F\rt10\rB000000019${'00'.repeat(12)}\r`);
    expect(JSON.parse((await command.done).stdout)).toMatchObject({ records: 2, missedBytes: 4 });
    expect(recordsOf(log).map(({ id, data }) => [id, data.length])).toEqual([
      [0x107, 10],
      [0x20000001, 20],
    ]);
    await expect.poll(() => String(adapter.received())).toBe('C\rS5\rL\rC\r');
  });

  it('is set up anew when it is plugged in again', async () => {
    const [port, log] = [join(tempFolder(), 'tty'), join(tempFolder(), 'bus.binlog')];
    const first = await plugIn(port);
    const { done } = startCli(['record', `slcan://${port}:1M`, '-o', log, '--count', '1']);
    await expect.poll(() => String(first.received())).toBe('C\rS8\rO\r');
    await first.unplug();
    const second = await plugIn(port);
    await expect.poll(() => String(second.received())).toBe('C\rS8\rO\r');
    second.write('t1070\r');
    expect([(await done).code, recordsOf(log).length]).toEqual([0, 1]);
  });

  it.skipIf(!HAS_PYTHON_CAN)('is understood by python-can, and understands it', async () => {
    const [ours, theirs] = ['ours', 'theirs'].map((name) => join(tempFolder(), name));
    started(
      'socat',
      [ours, theirs].map((path) => `pty,raw,echo=0,ignoreeof,link=${path}`),
    );
    await expect.poll(() => existsSync(ours) && existsSync(theirs)).toBe(true);
    const python = started(PYTHON, ['-c', ECHO, theirs, '5']);
    const log = await importedLog(CANDUMP.split('\n').slice(0, 6).join('\n'));
    await expect.poll(() => python.text).toBe('open\n');

    const played = await cli('play', log, '--out', `slcan://${ours}:500000`);
    expect(played).toMatchObject({ code: 0, stderr: expect.stringContaining('Only CAN data') });
    await expect
      .poll(() => python.text.split('\n').slice(1, -1))
      .toEqual([
        '107 False False 8 401f28010000c03f',
        '1 True False 8 0206fb0000000000',
        '0 False False 0 ',
        '107 False True 0 ',
        '18fef100 True True 3 ',
      ]);

    const back = join(tempFolder(), 'back.binlog');
    const recording = startCli(['record', `slcan://${ours}:500000`, '-o', back, '--count', '5']);
    expect((await recording.done).code).toBe(0);
    const frames = (file) =>
      recordsOf(file)
        .slice(0, 5)
        .map(({ id, data }) => [id, [...data.subarray(8, 8 + data[4])]]);
    expect(frames(back)).toEqual(frames(log));
  });
});
