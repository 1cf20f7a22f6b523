import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli, startCli } from '../../testing/cli';
import { plugIn, recorded, said } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import { HAS_SOCAT } from '../../testing/pty';
import { deviceError } from './device-error';
import { listLinuxPorts } from './list-ports';

const paths = (folder = tempFolder()) => [join(folder, 'tty'), join(folder, 'out.binlog')];

describe.skipIf(!HAS_SOCAT)('over a pty', () => {
  test('waits for an absent port, notices an unplug with no write, and goes on at its return', async () => {
    const [tty, out] = paths();
    const command = startCli(['record', tty, '--profile', 'lines', '-o', out]);
    await said(command, 'is not there');
    const first = await plugIn(tty);
    await said(command, 'Reading');
    first.write('before\n');
    await recorded(out, ['before\n']);
    await first.unplug();
    await said(command, 'was unplugged');
    const second = await plugIn(tty);
    await said(command, 'Reading', 2);
    second.write('after\n');
    await recorded(out, ['before\n', 'after\n']);
    command.child.kill('SIGINT');
    expect((await command.done).code).toBe(0);
  });

  test('sets the chosen baud rate, stop bits and flow control, and keeps others out', async () => {
    const [tty, out] = paths();
    await plugIn(tty);
    await said(startCli(['record', `ser://${tty}:57600:8:N:2 (rtscts)`, '-o', out]), 'Reading');
    const settings = execFileSync('stty', ['-a', '-F', tty])
      .toString()
      .split(/[\s;]+/);
    expect(settings).toEqual(expect.arrayContaining(['57600', 'cstopb', 'crtscts']));
    const { code, stderr } = await cli('record', tty, '-o', `${out}.2`);
    expect([code, stderr]).toEqual([1, expect.stringContaining('in use by another program')]);
  });

  test('takes a rate that is not a standard one, and says when there are no DTR and RTS lines', async () => {
    const [tty, out] = paths();
    await plugIn(tty);
    expect((await cli('record', `${tty}:250000`, '--duration', '50ms', '-o', out)).code).toBe(0);
    expect((await cli('record', `${tty} (dtr=off)`, '-o', out)).stderr).toContain('no DTR and RTS');
  });

  test('plays more than the port can hold into it, whole', async () => {
    const [tty] = paths();
    const port = await plugIn(tty);
    const payloads = Array.from({ length: 300 }, (_, k) => Buffer.alloc(1000, k));
    const log = tempFile('in.binlog', logBytes(payloads.map((data) => record(1, 0, data))));
    expect((await cli('play', log, '--out', tty)).code).toBe(0);
    await expect.poll(() => port.received().equals(Buffer.concat(payloads))).toBe(true);
  });
});

test('a missing permission names the group to join', () => {
  const error = new Error('Error: Permission denied, cannot open /dev/ttyUSB0');
  expect(deviceError('serial', '/dev/ttyUSB0', error).tip).toContain('dialout');
});

test.skipIf(process.platform === 'win32')(
  'lists ports with their makers, and no empty slots',
  () => {
    const root = tempFolder();
    const add = (name, device, files) => {
      mkdirSync(join(root, 'tty', name), { recursive: true });
      if (device) mkdirSync(join(root, device), { recursive: true });
      if (device) symlinkSync(join(root, device), join(root, 'tty', name, 'device'));
      for (const [file, text] of Object.entries(files))
        writeFileSync(join(root, file), `${text}\n`);
    };
    add('ttyUSB0', 'usb/1.0/ttyUSB0', { 'usb/idVendor': '0403', 'usb/manufacturer': 'FTDI' });
    add('ttyS1', 'platform/8250', { 'tty/ttyS1/type': '0' });
    add('tty7', undefined, {});
    expect(listLinuxPorts(join(root, 'tty'))).toEqual([
      { path: '/dev/ttyUSB0', vendorId: '0403', manufacturer: 'FTDI' },
    ]);
  },
);

test('ports --json prints a list', async () => {
  expect(JSON.parse((await cli('ports', '--json')).stdout)).toBeInstanceOf(Array);
});
