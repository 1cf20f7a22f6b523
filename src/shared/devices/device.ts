export const PARITIES = ['N', 'E', 'O'] as const;
export const DATA_BITS = [5, 6, 7, 8] as const;
export const STOP_BITS = [1, 2] as const;

export interface Address {
  host: string;
  port: number;
}

export interface SerialDevice {
  kind: 'serial';
  path: string;
  baud: number;
  dataBits: (typeof DATA_BITS)[number];
  parity: (typeof PARITIES)[number];
  stopBits: (typeof STOP_BITS)[number];
  flow: 'none' | 'rtscts' | 'xonxoff';
  /** Left as the system sets them unless given. */
  dtr?: boolean;
  rts?: boolean;
  /** Makes the port an SLCAN adapter, on a bus of so many bit/s. */
  slcan?: number;
}

export interface UdpDevice {
  kind: 'udp';
  read: Address;
  send: Address;
  groups: string[];
}

export interface BinlogDevice {
  kind: 'binlog';
  path: string;
  prefix: string;
  /** The id to write with. Reading keeps each record's own, as does writing unless it `namesId`. */
  id: number;
  namesId?: boolean;
  speed?: number;
  delayMs?: number;
}

export type Endpoint =
  | SerialDevice
  | UdpDevice
  | BinlogDevice
  | ({ kind: 'tcp' | 'tcp-listen' } & Address)
  | { kind: 'file'; path: string }
  | { kind: 'remote'; url: string }
  | { kind: 'stdio' | 'demo' };

export interface DeviceOptions {
  access: 'rw' | 'ro' | 'wo';
  /** PIP's blocking flags. They mean nothing here, and are kept so that a string prints as given. */
  blockingRead: boolean;
  blockingWrite: boolean;
}

export type Device = Endpoint & DeviceOptions;

export const SERIAL_DEFAULTS = {
  baud: 115_200,
  dataBits: 8,
  parity: 'N',
  stopBits: 1,
  flow: 'none',
} as const;

export function isMulticast(host: string): boolean {
  const first = Number(/^(\d+)\.\d+\.\d+\.\d+$/.exec(host)?.[1]);
  return (first >= 224 && first <= 239) || /^ff[\da-f]{2}:/i.test(host);
}

export function formatAddress({ host, port }: Address): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
