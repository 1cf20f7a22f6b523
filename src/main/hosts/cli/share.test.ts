import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { logBytes, parseLog, record, recordBytes } from '../../../shared/testing/binlog';
import { flakyCable, HOST, makeKeys, numbered } from '../../features/sharing/testing/share';
import { CLI, cli, startCli } from '../../testing/cli';
import { HAS_SOCAT, tcpServer } from '../../testing/devices';
import { SAMPLES, tempFile, tempFolder } from '../../testing/files';

/** Starts `share`. `recordArgs` are those of a `record` from it, into `output`. */
async function share(...args) {
  const keys = await makeKeys();
  const serving = ['--key', keys.rig.privateFile, '--users', keys.users, '--listen', `${HOST}:0`];
  const server = startCli(['share', ...args, ...serving]);
  await expect.poll(() => server.output().stdout).toContain(keys.rig.fingerprint);
  const port = Number(/:(\d+)\n/.exec(server.output().stdout)[1]);
  const output = join(tempFolder(), 'copy.binlog');
  const recordArgs = ({ user = 'ada', key = keys[user], via = port, trust = true } = {}) => [
    ...['record', `logdeck://${user}@${HOST}:${via}`, '-o', output, '--key', key.privateFile],
    ...(trust ? ['--trust', keys.rig.publicFile] : []),
  ];
  const copy = () => (existsSync(output) ? parseLog(readFileSync(output)) : []);
  return { ...server, keys, port, output, recordArgs, copy, said: () => server.output().stderr };
}

const logOf = (records) => tempFile('a.binlog', logBytes(records));

describe('keygen', () => {
  it('prints the fingerprint, keeps an existing key, and repeats itself from a seed', async () => {
    const dir = tempFolder();
    const args = ['keygen', 'ada', '--dir', dir, '--seed-file', tempFile('seed', 'a long seed')];
    const first = await cli(...args);
    expect(first.stdout).toMatch(/^SHA256:\S{43}\n$/);
    expect(readFileSync(join(dir, 'ada.pub'), 'utf8')).toContain('BEGIN PUBLIC KEY');
    expect((await cli(...args)).code).toBe(1);
    expect((await cli(...args, '--force')).stdout).toBe(first.stdout);
  });
});

describe('share and record', () => {
  it('copy a log byte for byte over a link that is cut', async () => {
    const log = logOf([...numbered(8000, 100), record(-1, 0), record(9, 1.7e9, 'epoch')]);
    const rig = await share(log);
    const cable = await flakyCable(rig.port, 600_000);
    const { code, stderr } = await cli(...rig.recordArgs({ via: cable.port }));
    expect([code, cable.cuts]).toEqual([0, 1]);
    expect(stderr).toContain('Trying again');
    expect(readFileSync(rig.output).equals(readFileSync(log))).toBe(true);
    expect(rig.said()).toContain('PASSED VERIFICATION as "ada"');
    rig.child.kill('SIGINT');
    expect((await rig.done).code).toBe(0);
  });

  it.skipIf(!SAMPLES)('copy a log in parts as `join` does', async () => {
    const folder = join(SAMPLES, 'pip', 'gnss');
    const rig = await share(folder);
    const joined = join(tempFolder(), 'joined.binlog');
    await Promise.all([cli(...rig.recordArgs()), cli('join', folder, '-o', joined)]);
    expect(readFileSync(rig.output).equals(readFileSync(joined))).toBe(true);
  });

  it('refuse a wrong key, a wrong password and an unknown server, leaving no file', async () => {
    const passwordFile = tempFile('password', 'open sesame\n');
    chmodSync(passwordFile, 0o644);
    const rig = await share(logOf(numbered(3)), '--password-file', passwordFile);
    const asEve = rig.recordArgs({ user: 'eve' });
    const refusals = [
      [rig.recordArgs({ key: rig.keys.eve }), 'FAILED VERIFICATION'],
      [[...asEve, '--password-file', tempFile('guess', 'open barley')], 'FAILED VERIFICATION'],
      [rig.recordArgs({ trust: false }), rig.keys.rig.fingerprint],
    ];
    for (const [args, words] of refusals) {
      expect(await cli(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
      expect(existsSync(rig.output)).toBe(false);
    }
    expect((await cli(...asEve, '--password-file', passwordFile)).code).toBe(0);
    expect(rig.copy()).toEqual(numbered(3));
    expect(rig.said()).toContain('Other users can read');
    expect(rig.said()).not.toMatch(/sesame|barley/);
  });

  it.skipIf(!HAS_SOCAT)('ask on a terminal, once, and do not echo the password', async () => {
    const rig = await share(logOf(numbered(3)), '--password-file', tempFile('password', 'sesame'));
    const args = rig.recordArgs({ user: 'eve', trust: false });
    const script = tempFile(
      'visit',
      [process.execPath, CLI, ...args].map((a) => `'${a}'`).join(' '),
    );
    const terminal = spawn('socat', ['-', `EXEC:sh ${script},pty,stderr,setsid,ctty`]);
    onTestFinished(() => void terminal.kill());
    const closed = once(terminal, 'close');
    let screen = '';
    terminal.stdout.on('data', (chunk) => (screen += chunk));
    for (const [prompt, answer] of Object.entries({ '(yes/no)': 'yes', 'password of': 'sesame' })) {
      await expect.poll(() => screen).toContain(prompt);
      terminal.stdin.write(`${answer}\r`);
    }
    await closed;
    expect(screen).toContain(rig.keys.rig.fingerprint);
    expect(screen).not.toContain('sesame');
    expect(rig.copy()).toEqual(numbered(3));

    expect((await cli(...args, '--force')).code).toBe(0);
    expect((await cli('trust')).stdout).toMatch(`${HOST}:${rig.port}  trusted`);
    await cli('trust', '--forget', `${HOST}:${rig.port}`);
    expect((await cli('trust', '--json')).stdout).toBe('[]\n');
  });

  it('carry a live capture across its parts, to its last record', async () => {
    let device;
    const { port } = await tcpServer((socket) => (device = socket));
    const dir = tempFolder();
    const recording = ['--profile', 'lines', '--dir', dir, '--split-count', '4'];
    const rig = await share('--capture', `tcp://${HOST}:${port}`, ...recording);
    const client = startCli(rig.recordArgs());
    await expect.poll(() => device).toBeDefined();
    for (let count = 3; count <= 9; count += 3) {
      device.write('a\nb\nc\n');
      await expect.poll(() => rig.copy().length).toBe(count);
    }
    rig.child.kill('SIGTERM');
    expect([(await client.done).code, (await rig.done).code]).toEqual([0, 0]);
    const jsonl = async (log) => (await cli('cat', log, '--format', 'jsonl')).stdout;
    expect(await jsonl(rig.output)).toBe(await jsonl(dir));
  });

  it('carry a capture that has ended by itself', async () => {
    const output = join(tempFolder(), 'rig.binlog');
    const rig = await share('--capture', '-', '--profile', 'lines', '-o', output);
    rig.child.stdin.end('a\nb\n');
    await expect.poll(rig.said).toContain('ended with 2 records');
    expect((await cli(...rig.recordArgs())).code).toBe(0);
    expect(readFileSync(rig.output)).toEqual(readFileSync(output));
  });

  it('follow a log that another program writes', async () => {
    const [first, second] = numbered(2);
    const log = logOf([first]);
    const rig = await share(log, '--follow');
    const client = startCli([...rig.recordArgs(), '--count', '2']);
    await expect.poll(rig.copy).toEqual([first]);
    appendFileSync(log, recordBytes(second));
    expect((await client.done).code).toBe(0);
    expect(rig.copy()).toEqual([first, second]);
  });
});

describe('share', () => {
  it('names what is wrong with a call', async () => {
    const { rig, users } = await makeKeys();
    const log = logOf(numbered(1));
    const { port: taken } = await tcpServer(() => {});
    const calls = [
      [[], 2, 'either a log'],
      [[log, '--capture', 'demo://'], 2, 'either a log'],
      [[log, '--dir', users], 2, '--dir'],
      [[log, '--password', 'sesame'], 2, 'unknown option'],
      [[log, '--listen', `${HOST}:${taken}`], 1, 'the port is in use'],
      [[log, '--users', join(users, 'none')], 1, 'no such file or folder'],
      [['--capture', 'file:///no/such/file', '--no-reconnect'], 1, '/no/such/file'],
    ];
    const serving = ['--key', rig.privateFile, '--users', users, '--listen', `${HOST}:0`];
    for (const [args, code, words] of calls) {
      const result = await cli('share', ...serving, ...args);
      expect(result).toMatchObject({ code, stderr: expect.stringContaining(words) });
    }
  });
});
