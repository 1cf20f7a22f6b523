import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Capture } from '../../features/capture/capture';
import { cli } from '../../testing/cli';
import { eventsOf, recorded, tcpServer, textsOf } from '../../testing/devices';
import { tempFolder } from '../../testing/files';

const LINES = { mode: 'delimiter', delimiter: '0A' };

async function capturing(device, framing, state = 'open') {
  const file = join(tempFolder(), 'out.binlog');
  const capture = new Capture({ sources: [{ device, framing }], output: { file } });
  onTestFinished(() => (capture.stop(), capture.done));
  const link = () => capture.status().devices[0];
  await expect.poll(() => link().state).toBe(state);
  return { capture, file, link, port: Number(link().address?.split(':')[1]) };
}

async function udpSocket() {
  const socket = createSocket('udp4');
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void socket.close());
  return socket;
}

test('a TCP server that is absent, then lost, is tried again, and the gaps are kept', async () => {
  const absent = await tcpServer(() => {});
  await absent.close();
  const { capture, file, link } = await capturing(
    absent.device,
    { mode: 'size', packetSize: 3 },
    'retrying',
  );
  expect(link().problem).toMatchObject({
    message: expect.stringContaining('refused'),
    tip: expect.stringContaining('Start the server'),
  });

  const first = await tcpServer((socket) => socket.write('one?'), absent.port);
  await recorded(file, ['one']);
  await first.close();
  await tcpServer((socket) => socket.write('two'), absent.port);
  await recorded(file, ['one', 'two']);
  capture.stop();
  const { gaps, missedBytes } = await capture.done;
  expect(missedBytes).toBe(1);
  expect(gaps.map(({ from, to }) => from < to)).toEqual([true, true]);
  expect(eventsOf(file, 'gap')).toMatchObject(gaps);
});

test('with --no-reconnect the end of a connection ends it, and a refusal fails it', async () => {
  const out = join(tempFolder(), 'out.binlog');
  const server = await tcpServer((socket) => socket.end('a\nb\n'));
  const args = [
    'record',
    `eth://TCP:127.0.0.1:${server.port}`,
    '--no-reconnect',
    '--profile',
    'lines',
    '-o',
    out,
    '--force',
  ];
  expect((await cli(...args)).code).toBe(0);
  await server.close();
  expect(await cli(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining('refused') });
  expect(textsOf(out)).toEqual(['a\n', 'b\n']);
});

test('a server frames each client apart, and sends to all', async () => {
  const { capture, file, link, port } = await capturing('tcp-listen://127.0.0.1:0', LINES);
  expect(() => capture.send(0, Buffer.from('x'))).toThrow('Nothing can be sent');
  const [a, b] = [connect(port, '127.0.0.1'), connect(port, '127.0.0.1')];
  a.write('from ');
  await expect.poll(() => link().bytesRead).toBe(5);
  b.write('from b\n');
  await recorded(file, ['from b\n']);
  a.write('a\n');
  await recorded(file, ['from b\n', 'from a\n']);
  capture.send(0, Buffer.from('hello'));
  const heard = await Promise.all([once(a, 'data'), once(b, 'data')]);
  expect(heard.map(String)).toEqual(['hello', 'hello']);
});

test('a port that is taken fails at once, and says what to do', async () => {
  const { port } = await tcpServer(() => {});
  const { code, stderr } = await cli(
    'record',
    `tcp-listen://127.0.0.1:${port}`,
    '--dir',
    tempFolder(),
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining('choose another port')]);
});

test('each datagram is a record, and a send answers the last sender', async () => {
  const { capture, file, port } = await capturing('udp://127.0.0.1:0');
  const socket = await udpSocket();
  for (const text of ['a', '', 'bc']) socket.send(text, port, '127.0.0.1');
  await recorded(file, ['a', 'bc']);
  capture.send(0, Buffer.from('reply'));
  expect(String((await once(socket, 'message'))[0])).toBe('reply');
});

test.skipIf(process.platform !== 'linux')(
  'hears a multicast group on the loopback interface',
  async () => {
    const { file, port } = await capturing('eth://UDP:127.0.0.1:0:mcast:239.255.76.68');
    const socket = await udpSocket();
    socket.setMulticastInterface('127.0.0.1');
    socket.send('to the group', port, '239.255.76.68');
    await recorded(file, ['to the group']);
    socket.send('to the host', port, '127.0.0.1');
    await recorded(file, ['to the group', 'to the host']);
  },
);
