// Real ptys and loopback sockets. Each is closed when the running test ends.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { parseLog } from '../../shared/testing/binlog';
import { readEvents } from '../engine/logs/events-file';
import { openLog } from '../engine/logs/open-log';
import { openPty } from './pty';

export { HAS_SOCAT } from './pty';

export async function plugIn(path) {
  const pty = await openPty(path);
  onTestFinished(pty.unplug);
  return pty;
}

export async function tcpServer(onClient, port = 0) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    onClient(socket);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () =>
    new Promise((closed) => {
      server.close(closed);
      for (const socket of sockets) socket.destroy();
    });
  onTestFinished(close);
  const bound = server.address().port;
  return { port: bound, device: `tcp://127.0.0.1:${bound}`, sockets, close };
}

/** Waits until a started command has said `words` on standard error, `times` times. */
export async function said(command, words, times = 1) {
  await expect
    .poll(() => command.output().stderr.split(words).length - 1)
    .toBeGreaterThanOrEqual(times);
}

/** The port on which a started command listens. */
export async function listeningPort(command) {
  await said(command, 'Listening on');
  return Number(/Listening on [\d.]+:(\d+)/.exec(command.output().stderr)[1]);
}

export const recordsOf = (file) => parseLog(readFileSync(file));
export const textsOf = (file) => recordsOf(file).map(({ data }) => Buffer.from(data).toString());

/** Waits until a log that is being recorded holds these payloads. */
export const recorded = (file, texts) => expect.poll(() => textsOf(file)).toEqual(texts);

/** The events of one kind that are stored beside a log. */
export function eventsOf(log, kind) {
  const opened = openLog(log, { cache: false });
  opened.close();
  return readEvents(opened.parts).filter((event) => event.kind === kind);
}
