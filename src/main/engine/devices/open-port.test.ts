import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parseDevice } from '../../../shared/devices/parse-device';
import { Preview } from '../../features/capture/preview';
import { cli, startCli } from '../../testing/cli';
import { eventsOf, HAS_SOCAT, plugIn, recorded, said } from '../../testing/devices';
import { tempFolder } from '../../testing/files';
import { setLines } from './open-port';

describe.skipIf(!HAS_SOCAT)('a port that others use', () => {
  async function rig() {
    const folder = tempFolder();
    const [tty, out] = [join(folder, 'tty'), join(folder, 'out.binlog')];
    const record = async () => {
      const command = startCli(['record', tty, '--profile', 'lines', '-o', out]);
      await said(command, 'Reading');
      return command;
    };
    const cat = async () => {
      const child = spawn('cat', [tty], { stdio: 'ignore' });
      onTestFinished(() => void child.kill());
      await once(child, 'spawn');
      return child;
    };
    const settings = () => execFileSync('stty', ['-a', '-F', tty]).toString();
    return { tty, out, pty: await plugIn(tty), record, cat, settings };
  }

  test('keeps its settings when a second open is refused', async () => {
    const { tty, out, pty, record, settings } = await rig();
    const first = await record();
    const before = settings();
    const second = await cli('record', `${tty}:9600:7:E:2 (xonxoff)`, '-o', `${out}.2`);
    expect([second.code, second.stderr]).toEqual([
      1,
      expect.stringContaining(`process ${first.child.pid}`),
    ]);
    expect(settings()).toBe(before);
    pty.write('a\x11b\x13c\n');
    await recorded(out, ['a\x11b\x13c\n']);
    expect(first.output().stderr).not.toContain('warning');
  });

  test('names a program that reads it with no lock', async () => {
    const { record, cat } = await rig();
    const { pid } = await cat();
    await said(await record(), `also open in cat (process ${pid})`);
  });

  test('marks the time for which it was there', async () => {
    const { out, pty, record, cat } = await rig();
    const command = await record();
    pty.write('first\n');
    await recorded(out, ['first\n']);
    const rival = await cat();
    const talking = setInterval(() => pty.write('line\n'), 5);
    onTestFinished(() => clearInterval(talking));
    const hasEnded = () => eventsOf(out, 'taken').map(({ to }) => to !== undefined);
    await expect.poll(hasEnded, { timeout: 40_000 }).toEqual([false]);
    rival.kill();
    await expect.poll(hasEnded, { timeout: 40_000 }).toEqual([true]);
    expect(command.output().stderr).toContain('is lost here');
  }, 90_000);

  test('shows in the preview', async () => {
    const { tty, cat } = await rig();
    await cat();
    const preview = new Preview([{ device: tty }]);
    onTestFinished(() => (preview.stop(), preview.done));
    await expect.poll(() => preview.status().devices[0].warning).toContain('also open in cat');
  });

  test('tells of one that comes later', async () => {
    const { pty, record, cat } = await rig();
    const command = await record();
    await cat();
    const talking = setInterval(() => pty.write('line\n'), 5);
    await said(command, 'is lost here').finally(() => clearInterval(talking));
  });

  test('gets its baud rate back, with a warning', async () => {
    const { tty, record, settings } = await rig();
    const command = await record();
    execFileSync('stty', ['-F', tty, '9600']);
    await said(command, 'was set to 9600 baud by another program');
    await said(command, 'Reading', 2);
    expect(settings()).toContain('115200');
  });
});

// No pty has these lines, so a stand-in takes the calls that serialport would.
describe('DTR and RTS', () => {
  const refuse = () => Promise.reject(new Error('cannot set'));
  const get = async () => ({ lowLatency: true });

  test.each([
    ['linux', '', undefined],
    ['win32', '', { dtr: true, rts: true }],
    ['win32', '(rtscts)', undefined],
    ['linux', '(dtr=off)', { dtr: false, rts: false, lowLatency: true }],
    ['win32', '(dtr=off,rts=on)', { dtr: false, rts: true }],
    ['linux', '(dtr=off,rtscts)', { dtr: false, rts: true }],
    ['linux', '(rts=off)', { dtr: true, rts: false }],
  ])('on %s, "COM3 %s" sets %j', async (platform, options, wanted) => {
    let lines;
    await setLines(
      { get, set: async (given) => (lines = given) },
      parseDevice(`COM3 ${options}`),
      platform,
    );
    expect(lines).toEqual(wanted && expect.objectContaining(wanted));
  });

  test('an adapter with no break is named as such, and only if it matters', async () => {
    const set = (options) =>
      setLines({ get, set: refuse }, parseDevice(`COM3 ${options}`), 'linux');
    await expect(set('(dtr=off)')).rejects.toThrow('no break signal');
    await expect(set('(dtr=on)')).resolves.toBeUndefined();
  });
});
