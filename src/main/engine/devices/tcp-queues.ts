import { readFile } from 'node:fs/promises';

/** What Linux knows of the bytes that were written to a connection. */
export interface TcpQueues {
  unacknowledged: number;
  /** Known where the peer is a program on this machine. */
  peer?: { unread: number; hasClosed: boolean };
}

/** `sl: local:port remote:port state tx_queue:rx_queue timer retransmits uid probes inode` */
const ROW = /: (\w+):(\w+) (\w+):(\w+) (\w+) (\w+):(\w+) (?:\S+ +){4}(\d+)/;
const FIN_WAIT_STATES = ['04', '05'];

const hex = (port: number): string => port.toString(16).toUpperCase().padStart(4, '0');
/** An IPv4 address is the last word of its IPv6 form. */
const lastWord = (address: string): string => address.slice(-8);

/** Undefined on other systems, and once the connection is gone. */
export async function tcpQueues(
  localPort: number,
  remotePort: number,
): Promise<TcpQueues | undefined> {
  if (process.platform !== 'linux') return undefined;
  const read = (name: string) => readFile(`/proc/net/${name}`, 'latin1').catch(() => '');
  const rows = ((await read('tcp')) + (await read('tcp6')))
    .split('\n')
    .filter((line) => line.includes(`:${hex(localPort)} `))
    .map((line) => ROW.exec(line) ?? [])
    .map(([, local, from, remote, to, state, sending, received, inode]) => {
      return { local, from, remote, to, state, sending, received, isOwned: inode !== '0' };
    });
  const between = (a: number, b: number) =>
    rows.filter(({ from, to }) => from === hex(a) && to === hex(b));
  const own = between(localPort, remotePort).find(({ isOwned }) => isOwned);
  if (!own) return undefined;
  const peer = between(remotePort, localPort).find(
    ({ local }) => lastWord(local) === lastWord(own.remote),
  );
  return {
    unacknowledged: parseInt(own.sending, 16),
    peer: peer && {
      unread: parseInt(peer.received, 16),
      hasClosed: !peer.isOwned && FIN_WAIT_STATES.includes(peer.state),
    },
  };
}
