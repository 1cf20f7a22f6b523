// The built command on the Windows build of Node, and on the newest Node. Each variable names a
// program that runs a script as `node` does; the Windows one makes the pty in $COM7 that port.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { CLI, cli } from '../../testing/cli';
import { HAS_SOCAT, plugIn, tcpServer, textsOf } from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';

const { WINDOWS_NODE, NEWEST_NODE } = process.env;
/** The first run sets Wine up. */
const SLOW = { timeout: 240_000 };

const onWindows = (path) => `Z:${path.replaceAll('/', '\\')}`;
const SYSTEMS = [
  { name: 'Windows', node: WINDOWS_NODE, path: onWindows, port: () => 'COM7' },
  { name: 'the newest Node', node: NEWEST_NODE, path: (path) => path, port: (tty) => tty },
];

async function run(node, args, env = {}) {
  const child = spawn(node, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onTestFinished(() => void child.kill());
  const read = async (stream) => Buffer.concat(await stream.toArray()).toString();
  const [stdout, stderr, [code]] = await Promise.all([
    read(child.stdout),
    read(child.stderr),
    once(child, 'exit'),
  ]);
  return { code, stdout, stderr };
}

const LINES = Array.from({ length: 40 }, (_, k) => `строка ${k} °\n`);
const logOfLines = () =>
  tempFile('журнал 1.binlog', logBytes(LINES.map((line, k) => record(1, k / 200, line))));

for (const { name, node, path, port } of SYSTEMS) {
  const logdeck = (args, env?) => run(node, [path(CLI), ...args], env);

  describe.skipIf(!node || !HAS_SOCAT)(`on ${name}, the command`, SLOW, () => {
    test('reads and exports what it does here', async () => {
      const [log, folder] = [logOfLines(), tempFolder()];
      const printing = ['--profile', 'lines', '--format', 'jsonl'];
      expect(await logdeck(['cat', path(log), ...printing])).toMatchObject({
        code: 0,
        stdout: (await cli('cat', log, ...printing)).stdout,
      });
      const [there, here] = [tempFile('there.csv', 'old', folder), join(folder, 'here.csv')];
      await logdeck(['export', path(log), '--profile', 'lines', '-o', path(there), '--force']);
      await cli('export', log, '--profile', 'lines', '-o', here);
      expect(readFileSync(there, 'utf8')).toBe(readFileSync(here, 'utf8'));
    });

    test('records from a serial port', async () => {
      const folder = tempFolder();
      const [tty, out] = [join(folder, 'tty'), join(folder, 'out.binlog')];
      const pty = await plugIn(tty);
      const args = ['record', port(tty), '--profile', 'lines', '--count', '60', '-o', path(out)];
      let ending;
      void logdeck(args, { COM7: tty }).then((outcome) => (ending = outcome));
      for (let k = 0; !ending; k++) {
        pty.write(`${k}\n`);
        await sleep(k % 10 === 0 && !existsSync(out) ? 200 : 8);
      }
      expect(ending).toMatchObject({ code: 0 });
      const numbers = textsOf(out).slice(1).map(Number);
      expect(numbers).toEqual(Array.from({ length: 59 }, (_, k) => numbers[0] + k));
    });

    test('replays to a serial port and to a TCP peer that has half closed', async () => {
      const tty = join(tempFolder(), 'tty');
      const [pty, log] = [await plugIn(tty), path(logOfLines())];
      expect(await logdeck(['play', log, '--out', port(tty)], { COM7: tty })).toMatchObject({
        code: 0,
      });
      await expect.poll(() => pty.received().toString()).toBe(LINES.join(''));
      let received;
      const server = await tcpServer((socket) => (received = socket.end().toArray()));
      expect(await logdeck(['play', log, '--out', server.device])).toMatchObject({ code: 0 });
      expect(Buffer.concat(await received).toString()).toBe(LINES.join(''));
    });
  });
}

test.skipIf(!NEWEST_NODE || !HAS_SOCAT)(
  'on the newest Node, a serial port waits for no timer',
  async () => {
    const tty = join(tempFolder(), 'tty');
    const echo = spawn('socat', [`pty,raw,echo=0,link=${tty}`, 'EXEC:cat']);
    onTestFinished(() => void echo.kill());
    await expect.poll(() => existsSync(tty)).toBe(true);
    // The only timer is the link's own, of 250 ms: by that, these turns would take minutes.
    const script = `
    const { DeviceLink } = require(${JSON.stringify(resolve('out/main/library.js'))});
    let heard;
    DeviceLink.open(process.argv[1], { onData: () => heard() }).then(async (link) => {
      for (let turn = 0; turn < 500; turn++) {
        await new Promise((resolve) => ((heard = resolve), link.send(Buffer.from('x'))));
      }
      await link.close();
    });`;
    expect(await run(NEWEST_NODE, ['-e', script, tty])).toMatchObject({ code: 0 });
  },
);

describe.skipIf(!WINDOWS_NODE)('on Windows, an output that another program has open', SLOW, () => {
  /** Holds the output open, for good or until a new one has been written beside it, and runs the command. */
  const HOLDER = `
    const fs = require('fs');
    const [, , letsGo, folder, ...command] = process.argv;
    const held = fs.openSync(folder + '/out.csv');
    const isWritten = (name) => name.endsWith('.partial') && fs.statSync(folder + '/' + name).size > 0;
    const watch = setInterval(() => {
      if (letsGo !== 'true' || !fs.readdirSync(folder).some(isWritten)) return;
      clearInterval(watch);
      setTimeout(() => fs.closeSync(held), 200);
    }, 20);
    require('child_process').execFile(process.execPath, command, (error, _, said) => {
      console.error(said);
      process.exit(error ? 1 : 0);
    });`;

  async function exportOverHeld(letsGo) {
    const folder = tempFolder();
    const [holder, log, out] = [
      tempFile('hold.js', HOLDER),
      logOfLines(),
      tempFile('out.csv', 'old', folder),
    ].map(onWindows);
    const command = [onWindows(CLI), 'export', log, '-o', out, '--force'];
    const outcome = await run(WINDOWS_NODE, [
      holder,
      String(letsGo),
      onWindows(folder),
      ...command,
    ]);
    const lines = (name) => readFileSync(join(folder, name), 'utf8').trim().split('\n').length;
    return {
      ...outcome,
      lines: Object.fromEntries(readdirSync(folder).map((name) => [name, lines(name)])),
    };
  }

  test('is replaced if that lets go soon', async () => {
    const { code, lines } = await exportOverHeld(true);
    expect([code, lines]).toEqual([0, { 'out.csv': 41 }]);
  });

  test('otherwise stays, with the new one beside it', async () => {
    const { code, stderr, lines } = await exportOverHeld(false);
    expect([code, lines]).toEqual([1, { 'out.csv': 1, 'out.new.csv': 41 }]);
    expect(stderr).toMatch(/another program has it open.*kept as .*out\.new\.csv/);
  });
});
