import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ubxFrame } from '../../../shared/testing/frames';
import { CLI, cli, startCli } from '../../testing/cli';
import * as devices from '../../testing/devices';
import { tempFile, tempFolder } from '../../testing/files';
import { HAS_NAMESPACES, recordLines } from '../../testing/recording';

const { eventsOf, listeningPort, recorded, recordsOf, said, textsOf } = devices;
const LINUX = process.platform === 'linux';

function recording(device, ...args) {
  const out = join(tempFolder(), 'out.binlog');
  const command = startCli(['record', device, '-o', out, '--json', ...args]);
  const stop = async () => (command.child.kill('SIGINT'), JSON.parse((await command.done).stdout));
  return { ...command, out, stop };
}

function udpSender(port) {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void socket.close());
  return (data) => new Promise((sent) => socket.send(data, port, '127.0.0.1', sent));
}

describe('a line that is cut short is missed, not stored', () => {
  async function expectCut(command, cut) {
    await recorded(command.out, ['123456\n']);
    await cut();
    expect(await command.stop()).toMatchObject({ records: 1, missedBytes: 2 });
    expect(eventsOf(command.out, 'missed')).toMatchObject([{ count: 2 }]);
  }

  test('by a server', async () => {
    const server = await devices.tcpServer((socket) => socket.write('123456\n12'));
    const command = recording(server.device, '--profile', 'lines');
    await expectCut(command, () => server.close().then(() => said(command, '2 bytes')));
  });

  test('by a client, whose leaving is a gap', async () => {
    const command = recording('tcp-listen://127.0.0.1:0', '--profile', 'lines');
    connect(await listeningPort(command), '127.0.0.1').end('123456\n12');
    await expectCut(command, () => expect.poll(() => eventsOf(command.out, 'gap')).toHaveLength(1));
  });

  test.skipIf(!devices.HAS_SOCAT)('by an unplug', async () => {
    const tty = join(tempFolder(), 'tty');
    const port = await devices.plugIn(tty);
    const command = recording(tty, '--profile', 'lines');
    await said(command, 'Reading');
    port.write('123456\n12');
    await expectCut(command, () => port.unplug().then(() => said(command, 'unplugged')));
  });

  test('by the end of the recording', async () => {
    const command = recording('-', '--profile', 'lines');
    command.child.stdin.write('123456\n12');
    await expectCut(command, () => {});
  });
});

test('a link that broke off within a line, and no other, has its next line marked', async () => {
  const talks = ['a\n', 'b\n12', '3456\nc\n'];
  const server = await devices.tcpServer((socket) =>
    socket[talks.length > 1 ? 'end' : 'write'](talks.shift()),
  );
  const command = recording(server.device, '--profile', 'lines', '--reopen-interval', '10ms');
  await said(command, 'may lack its start');
  await command.stop();
  const marks = eventsOf(command.out, 'mid-frame');
  const { time } = recordsOf(command.out)[2];
  expect(marks.map(({ from, to }) => from <= time && time <= to)).toEqual([true]);
});

test('sound frames behind a false sync word are in the file before a kill', async () => {
  const frames = Array.from({ length: 70 }, (_, k) => ubxFrame(0x107, `frame ${k}`));
  const stream = Buffer.concat(frames.toSpliced(10, 0, Buffer.from('b562010700f0', 'hex')));
  const server = await devices.tcpServer((socket) => socket.write(stream));
  const { out } = recording(server.device, '--profile', 'ubx');
  await expect.poll(() => recordsOf(out)).toHaveLength(70);
});

test.skipIf(!LINUX)(
  'each datagram is stored or counted as dropped, and a hold-up is marked',
  async () => {
    const command = recording('udp://127.0.0.1:0');
    const send = udpSender(await listeningPort(command));
    command.child.kill('SIGSTOP');
    const held = sleep(1200);
    for (let k = 0; k < 5000; k++) await send(Buffer.alloc(30_000));
    await held;
    command.child.kill('SIGCONT');
    await said(command, 'The system dropped');
    const { records, dropped } = await command.stop();
    expect([records + dropped, dropped > 0]).toEqual([5000, true]);
    expect(eventsOf(command.out, 'dropped')).toMatchObject([{ count: dropped }]);
    expect(eventsOf(command.out, 'stall')).not.toEqual([]);
  },
);

test.skipIf(!LINUX)('what the system has received is read before a stop', async () => {
  const command = recording('udp://127.0.0.1:0');
  const send = udpSender(await listeningPort(command));
  command.child.kill('SIGSTOP');
  for (let k = 0; k < 200; k++) await send('x');
  const stopped = command.stop();
  command.child.kill('SIGCONT');
  expect(await stopped).toMatchObject({ records: 200, dropped: 0 });
});

test('goes on when nobody reads its warnings any more', async () => {
  const server = await devices.tcpServer((socket) => socket.end('line\ncut'));
  const { child, out } = recording(server.device, '--profile', 'lines');
  child.stderr.destroy();
  await expect.poll(() => recordsOf(out).length).toBeGreaterThan(1);
});

test('the senders of datagrams are framed apart', async () => {
  const command = recording('udp://127.0.0.1:0', '--profile', 'lines');
  const port = await listeningPort(command);
  const [a, b] = [udpSender(port), udpSender(port)];
  await a('from ');
  await b('from b\n');
  await a('a\n');
  await recorded(command.out, ['from b\n', 'from a\n']);
});

test.skipIf(!LINUX)('a pause is kept with its count, and info lists it', async () => {
  const out = join(tempFolder(), 'out.binlog');
  const command = await recordLines('-o', out);
  command.write('a\n');
  await recorded(out, ['a\n']);
  command.child.kill('SIGUSR2');
  await said(command, 'Paused');
  command.write('b\nc\n');
  await command.end();
  expect((await cli('info', out)).stdout).toContain('Paused: 2 records left out');
  const { events } = JSON.parse((await cli('info', out, '--json')).stdout);
  expect(events).toContainEqual(expect.objectContaining({ kind: 'pause', count: 2 }));
});

describe.skipIf(!HAS_NAMESPACES)('in a network of its own', () => {
  const NETWORK = `
    ip link set lo up
    for k in 1 2; do
      ip link add rig$k type veth peer name far$k
      ip address add 10.$k.0.1/24 dev rig$k
      ip address add fd00:$k::1/64 dev rig$k nodad
      ip link set far$k up; ip link set rig$k up
    done
    until ip link show rig1 | grep -q 'state UP' && ip link show rig2 | grep -q 'state UP'; do sleep 0.1; done
    ip route add default dev rig1`;
  /** Records, and once every device listens sends each address its own name, from the address after "<". */
  const SENDER = `
    const [cli, out, devices, targets] = JSON.parse(process.argv[2]);
    const child = require('child_process').spawn(process.execPath, [cli, 'record', ...devices, '-o', out]);
    let said = '';
    child.on('close', (code) => code && (console.error(said), process.exit(code)));
    child.stderr.on('data', async (text) => {
      const listening = (all) => all.split('Listening').length > devices.length;
      if (listening(said) || !listening((said += text))) return;
      for (const target of targets) {
        const [host, from] = target.split('<');
        const socket = require('dgram').createSocket(host.includes(':') ? 'udp6' : 'udp4');
        await new Promise((bound) => socket.bind(0, from, bound));
        socket.setBroadcast(true);
        await new Promise((sent) => socket.send(target, 5000, host, sent));
        socket.close();
      }
      setTimeout(() => child.kill(), 300);
    });`;

  /** What each device stored. */
  async function heard(names, targets) {
    const out = join(tempFolder(), 'out.binlog');
    const args = [process.execPath, tempFile('send.cjs', SENDER)];
    const plan = JSON.stringify([CLI, out, names, targets]);
    await promisify(execFile)('unshare', [
      '-rn',
      'sh',
      '-ec',
      `${NETWORK}\nexec "$@"`,
      'sh',
      ...args,
      plan,
    ]);
    const [records, texts] = [recordsOf(out), textsOf(out)];
    return names.map((_, k) => texts.filter((_, n) => records[n].id === k + 1).sort());
  }

  test.each([
    ['udp://GROUP:5000'],
    ['eth://UDP:0.0.0.0:5000:mcast:GROUP'],
    ['eth://UDP:10.1.0.1:5000:mcast:GROUP'],
  ])('two groups on one port stay apart, as %s', async (form) => {
    const groups = ['239.1.1.1', '239.1.1.2'];
    const names = groups.map((group) => form.replace('GROUP', group));
    expect(await heard(names, groups)).toEqual(groups.map((group) => [group]));
  });

  test('a wildcard with a group also hears its own addresses and broadcasts, once each', async () => {
    const targets = ['10.1.0.1', '10.2.0.255', '127.0.0.1', '239.1.1.1', '255.255.255.255'];
    expect(await heard(['eth://UDP:0.0.0.0:5000:mcast:239.1.1.1'], targets)).toEqual([targets]);
  });

  test('IPv6 groups are joined, of any scope', async () => {
    const names = ['udp://[ff15::1]:5000', 'udp://[ff12::2%rig2]:5000', 'udp://[ff12::3]:5000'];
    const targets = ['ff15::1', 'ff12::2%rig2', 'ff12::3%rig1'];
    const stored = await heard(names, targets);
    expect(stored.map((texts) => [...new Set(texts)])).toEqual(targets.map((one) => [one]));
  });

  test("an interface's address hears the broadcasts of that interface", async () => {
    const own = ['10.1.0.1', '10.1.0.255', '255.255.255.255<10.1.0.1'];
    const others = ['10.2.0.1', '10.2.0.255', '255.255.255.255<10.2.0.1'];
    expect(await heard(['udp://10.1.0.1:5000'], [...own, ...others])).toEqual([own]);
  });
});
