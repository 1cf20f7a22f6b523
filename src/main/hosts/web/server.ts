import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { fromWire, toWire } from '../../../shared/api/wire';
import { hasCode, LogdeckError, toFailure } from '../../../shared/errors';
import type { Dispatch } from '../../engine/session/dispatch';
import type { Engine } from '../assembly/engine';
import { DroppedFiles } from './dropped-files';
import { serveFile } from './serve-file';
import { WebWindows } from './web-windows';

const LOOPBACK = '127.0.0.1';
/** Any port passes, so that an SSH tunnel may use another. A name is what rebinding would change. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;
const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;

export interface WebServer {
  /** With the token. */
  url: string;
  close(): void;
}

function urlOf(request: IncomingMessage): URL {
  return new URL(`http://${LOOPBACK}/${(request.url ?? '').replace(/^\/+/, '')}`);
}

/** Why a request is turned away, if it is. The page's scripts and fonts are no secret. */
function refusal(request: IncomingMessage, token: string, isAsset: boolean): string | undefined {
  const { host = '', origin } = request.headers;
  if (!LOOPBACK_HOST.test(host)) return 'Wrong Host.';
  if (origin !== undefined && origin !== `http://${host}`) return 'Wrong Origin.';
  const given = Buffer.from(urlOf(request).searchParams.get('token') ?? '');
  if (isAsset || (given.length === token.length && timingSafeEqual(given, Buffer.from(token)))) {
    return undefined;
  }
  return 'Wrong token. Open the whole URL that "logdeck web" printed.';
}

function answerRequests(socket: WebSocket, dispatch: Dispatch): void {
  socket.on('error', () => socket.terminate());
  socket.on('message', async (data) => {
    try {
      const { id, name, input } = fromWire(String(data)) as Record<string, unknown>;
      socket.send(toWire({ id, outcome: await dispatch(name, input) }));
    } catch {
      socket.close(1007, 'Not a request');
    }
  });
}

/** Serves the window from `pageFolder`, and the engine to it, on loopback alone. */
export async function startWebServer(
  engine: Engine,
  pageFolder: string,
  port: number,
): Promise<WebServer> {
  const token = randomBytes(24).toString('hex');
  const windows = new WebWindows(engine);
  const dropped = new DroppedFiles();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  // A dropped log may take any time to arrive.
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    const { pathname, searchParams } = urlOf(request);
    const end = (status: number, text: string): void =>
      void response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
    const refused = refusal(request, token, pathname.startsWith('/assets/'));
    if (refused) return end(403, refused);
    if (request.method === 'PUT' && pathname === '/dropped') {
      return void dropped
        .save(
          searchParams.get('name') ?? '',
          searchParams.get('drop') ?? '',
          request,
          searchParams.get('folder') ?? '',
        )
        .then(
          (file) => end(200, file),
          (error) => end(500, toFailure(error).message),
        );
    }
    serveFile(pageFolder, pathname, response).catch(() => end(404, 'Not found.'));
  });

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const refused = refusal(request, token, false);
    if (refused) socket.end(`HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n${refused}`);
    else
      sockets.handleUpgrade(request, socket, head, (client) => {
        try {
          const { dispatch, leave } = windows.join(urlOf(request).searchParams.get('window'));
          answerRequests(client.once('close', leave), dispatch);
        } catch (error) {
          client.on('error', () => client.terminate()).close(1013, toFailure(error).message);
        }
      });
  });

  await once(server.listen(port, LOOPBACK), 'listening').catch((error) => {
    const cause = hasCode(error, 'EADDRINUSE') ? 'it is in use' : toFailure(error).message;
    throw new LogdeckError(
      'listen',
      `Cannot listen on port ${port}: ${cause}.`,
      'Choose another with --port.',
    );
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    close() {
      for (const client of sockets.clients) client.terminate();
      server.close();
      server.closeAllConnections();
      windows.close();
      dropped.remove();
    },
  };
}
