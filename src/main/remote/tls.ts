import { isIP, type Socket } from 'node:net';
import { connect, createSecureContext, TLSSocket, type SecureContext } from 'node:tls';
import { Link, lost } from './link';

const TLS_1_3 = { minVersion: 'TLSv1.3' } as const;
const EXPORTER_LABEL = 'EXPORTER-logdeck-share';

export interface SecureLink {
  link: Link;
  /** Resolves once TLS is up, with a value that only this connection's two ends can compute. */
  exporter: Promise<Uint8Array>;
}

/**
 * TLS wants a certificate, so a server makes one for each run. It proves nothing: each side proves
 * itself afterwards, by signing the exporter value with its own key.
 */
export async function throwawayCertificate(): Promise<SecureContext> {
  const { generate } = await import('selfsigned');
  const made = await generate([{ name: 'commonName', value: 'logdeck' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  return createSecureContext({ ...TLS_1_3, key: made.private, cert: made.cert });
}

export function acceptTls(socket: Socket, secureContext: SecureContext): SecureLink {
  return secureLink(new TLSSocket(socket, { isServer: true, secureContext }), 'secure');
}

export function connectTls(host: string, port: number): SecureLink {
  const servername = isIP(host) ? undefined : host;
  const socket = connect({ ...TLS_1_3, host, port, servername, rejectUnauthorized: false });
  return secureLink(socket, 'secureConnect');
}

function secureLink(socket: TLSSocket, readyEvent: string): SecureLink {
  const link = new Link(socket);
  const ready = new Promise((resolve, reject) => {
    socket.once(readyEvent, resolve);
    socket.once('close', () => reject(link.drop(lost({ code: 'ECONNRESET' }))));
  });
  const exporter = ready.then(() =>
    socket.exportKeyingMaterial(32, EXPORTER_LABEL, Buffer.alloc(0)),
  );
  return { link, exporter };
}
