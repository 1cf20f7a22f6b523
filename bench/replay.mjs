// Replays 1,000 records a second over UDP with the built command, and then with a bare timer on
// absolute deadlines, and compares how late they arrive. Usage: node bench/replay.mjs [seconds]
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { printHeading, printRow, quantile } from './measure.mjs';

const [seconds = 30] = process.argv.slice(2).map(Number);
const total = seconds * 1000;
const PAYLOAD_BYTES = 32;

const BARE_TIMER = `
  const socket = require('node:dgram').createSocket('udp4');
  const start = performance.now() + 100;
  let n = 0;
  (function tick() {
    for (; n < ${total} && start + n <= performance.now(); n++) {
      const payload = Buffer.alloc(${PAYLOAD_BYTES});
      payload.writeUInt32LE(n);
      socket.send(payload, Number(process.argv[1]), '127.0.0.1');
    }
    if (n < ${total}) setTimeout(tick, start + n - performance.now());
    else setTimeout(() => socket.close(), 100);
  })();`;

/** Record n is due at 100 + n ms, and its payload starts with n. */
function logBytes() {
  const records = Array.from({ length: total }, (_, n) => {
    const record = Buffer.alloc(16 + PAYLOAD_BYTES);
    const ms = 100 + n;
    const fields = [1, PAYLOAD_BYTES, Math.floor(ms / 1000), (ms % 1000) * 1e6, n];
    fields.forEach((value, k) => record.writeInt32LE(value, 4 * k));
    return record;
  });
  return Buffer.concat([Buffer.from('BINLOG1'), ...records]);
}

/** Lateness is measured at the receiver, against the schedule that the most punctual record implies. */
async function measure(sender, argumentsFor) {
  const socket = createSocket({ type: 'udp4', recvBufferSize: 4 << 20 }).bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const offsets = [];
  socket.on('message', (payload) => offsets.push(performance.now() - payload.readUInt32LE(0)));
  const env = { ...process.env, LOGDECK_HOME: folder };
  await once(
    spawn(process.execPath, argumentsFor(socket.address().port), { env, stdio: 'ignore' }),
    'exit',
  );
  await sleep(100);
  socket.close();
  const ms = (value) => Number(value.toFixed(3));
  const late = (share) => ms(quantile(offsets, share) - quantile(offsets, 0));
  const drift = ms(quantile(offsets.slice(-1000), 0.5) - quantile(offsets.slice(0, 1000), 0.5));
  return {
    Sender: sender,
    Received: offsets.length,
    'Median, ms': late(0.5),
    'p99, ms': late(0.99),
    'Most, ms': late(1),
    'Drift, ms': drift,
  };
}

const folder = mkdtempSync(join(tmpdir(), 'logdeck-bench-'));
const log = join(folder, 'in.binlog');
writeFileSync(log, logBytes());
const rows = [
  await measure('`logdeck play`', (port) => [
    'out/main/cli.js',
    'play',
    log,
    '--out',
    `udp://127.0.0.1:${port}`,
  ]),
  await measure('A bare timer on absolute deadlines', (port) => ['-e', BARE_TIMER, String(port)]),
];
rmSync(folder, { recursive: true });
printHeading('Lateness of a replay at 1,000 records a second', ...Object.keys(rows[0]));
for (const row of rows) printRow(...Object.values(row));
process.exitCode = rows[0].Received === total ? 0 : 1;
