import assert from 'node:assert/strict';
import { readConfig } from '../../../shared/devices/config-entries';
import { connectionOf } from '../../../shared/devices/connection-file';
import { formatDevice } from '../../../shared/devices/format-device';
import { parseDevice } from '../../../shared/devices/parse-device';
import { sourceSchema } from '../../../shared/devices/source';
import { parseShareAddress } from '../../../shared/sharing/share-address';
import { neverThrows, textTarget } from './target';

// These are parsed, and never opened.
const DEVICES = [
  'ser:///dev/ttyUSB0:9600:7:E:2 (ro,br)',
  'ser://COM3 (rtscts,dtr=1)',
  '/dev/ttyS0',
  'ser:///dev/serial/by-id/usb-Unit_34:85:18-if00:9600',
  'eth://TCP:127.0.0.1:5000 (wo)',
  'eth://UDP:127.0.0.1:5000:127.0.0.1:5001:mcast:239.0.0.1',
  'tcp://[::1]:5000',
  'tcp-listen://127.0.0.1:0',
  'udp://localhost:5000',
  'binlog://C:\\logs:run_:2:2X',
  'binlog://logs:run_:1:250M (readonly)',
  'file://a (1).txt (w)',
  'logdeck://ada@127.0.0.1:7411?id=1,3-5',
  '-',
];

/** A device is printed as a string that is read as the same device. */
export const device = textTarget(
  () => DEVICES,
  (text) => {
    const parsed = parseDevice(text);
    if (parsed.kind === 'remote') parseShareAddress(parsed.url);
    const again = neverThrows(() => parseDevice(formatDevice(parsed)));
    // As in PIP, a log's id is printed even if it was left out.
    const printed = parsed.kind === 'binlog' ? { ...parsed, namesId: true } : parsed;
    assert.deepEqual(again, printed, 'it is printed as another device');
    return [parsed.kind, parsed.access];
  },
);

const CONNECTION = `[rig]
device.imu = ser://COM1:9600 #s the IMU
device.imu.disconnectTimeout = 5 #f
device.raw = eth://UDP:127.0.0.1:9
filter.a.device = imu
filter.a.splitMode = HeaderAndFooter
filter.a.header = 0x1AA 85 -1 #b
filter.a.footer = 13 10
filter.a.payloadSize = 4
filter.b.device.0 = a
filter.b.device.1 = raw
filter.b.splitMode = 4
filter.b.packetSize = 2
[]
device.gps = tcp://127.0.0.1:9
filter.c.device = gps
filter.c.splitMode = Timeout
filter.c.timeout = 20.5
`;

const SECTIONS = `here = 127.0.0.1
include = part.conf
[link]
receiver.ip = \${here} #i
receiver.port = 9
sender.port = 10
[gps]
device = /dev/ttyS0
speed = 9600
parity = true
log = "binlog://logs:a#:1"
channel.0.from = gps
channel.0.to = \\
  log
`;

export const connection = textTarget(
  () => [
    CONNECTION,
    SECTIONS,
    'device.f0 = file://a\nfilter.f1.device.0 = f0\nfilter.f1.splitMode = None\n',
  ],
  (text) => {
    const included = (file) => ({ file, text: file === 'rig.conf' ? text : CONNECTION });
    const { sources, warnings } = connectionOf(readConfig(included('rig.conf'), included));
    for (const [k, source] of sources.entries()) {
      assert(sourceSchema.safeParse(source).success, 'a source is not valid');
      assert(!(source.after >= k), 'a source reads a later one');
    }
    return [sources.map(({ framing }) => framing?.mode).slice(0, 3), warnings[0]];
  },
);
