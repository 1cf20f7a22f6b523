import { isIP, type Socket } from 'node:net';
import { connect, createSecureContext, TLSSocket, type SecureContext } from 'node:tls';
import { Channel, lost } from './channel';

const TLS_1_3 = { minVersion: 'TLSv1.3' } as const;
const EXPORTER_LABEL = 'EXPORTER-logdeck-share';

export interface SecureChannel {
  channel: Channel;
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

export function acceptTls(socket: Socket, secureContext: SecureContext): SecureChannel {
  return secureChannel(new TLSSocket(socket, { isServer: true, secureContext }), 'secure');
}

export function connectTls(host: string, port: number): SecureChannel {
  const servername = isIP(host) ? undefined : host;
  const socket = connect({ ...TLS_1_3, host, port, servername, rejectUnauthorized: false });
  return secureChannel(socket, 'secureConnect');
}

function secureChannel(socket: TLSSocket, readyEvent: string): SecureChannel {
  const channel = new Channel(socket);
  const ready = new Promise<void>((resolve, reject) => {
    const onClose = (): void => reject(channel.drop(lost({ code: 'ECONNRESET' })));
    socket.once('close', onClose).once(readyEvent, () => {
      socket.off('close', onClose);
      resolve();
    });
  });
  const exporter = ready.then(() =>
    socket.exportKeyingMaterial(32, EXPORTER_LABEL, Buffer.alloc(0)),
  );
  return { channel, exporter };
}
