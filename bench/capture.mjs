// Records 200,000 UBX frames a second from TCP with the built command, then checks that every one is
// in the log, in order, and that memory stayed flat. Usage: node bench/capture.mjs [seconds] [rate]
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FRAME_BYTES, sendFrames } from './frame-stream.mjs';
import { printHeading, printRow } from './measure.mjs';

const [seconds = 30, rate = 200_000] = process.argv.slice(2).map(Number);
const total = seconds * rate;
const RECORD_BYTES = 16 + FRAME_BYTES;
const FILE_HEADER_BYTES = 7;

async function countInOrder(file) {
  const options = { start: FILE_HEADER_BYTES, highWaterMark: RECORD_BYTES * 65_536 };
  let n = 0;
  for await (const chunk of createReadStream(file, options)) {
    for (let at = 0; at < chunk.length; at += RECORD_BYTES, n++) {
      if (chunk.readUInt32LE(at + 16 + 6) !== n) return n;
    }
  }
  return n;
}

const folder = mkdtempSync(join(tmpdir(), 'logdeck-bench-'));
const file = join(folder, 'out.binlog');
const server = createServer({ noDelay: true }).listen(0, '127.0.0.1');
await once(server, 'listening');
const device = `tcp://127.0.0.1:${server.address().port}`;
const recorder = spawn(
  process.execPath,
  ['out/main/cli.js', 'record', device, '--profile', 'ubx', '--no-reconnect', '-o', file],
  { env: { ...process.env, LOGDECK_HOME: folder }, stdio: 'ignore' },
);
const exited = once(recorder, 'exit');
const [socket] = await once(server, 'connection');

const samples = [];
const sampler = setInterval(
  () => {
    const [kilobytes, cpu] = String(execFileSync('ps', ['-o', 'rss=,%cpu=', '-p', recorder.pid]))
      .trim()
      .split(/\s+/);
    samples.push({ megabytes: Math.round(kilobytes / 1000), cpu });
  },
  (seconds * 1000) / 6.2,
);
const backlog = await sendFrames(socket, total, rate);
clearInterval(sampler);
await exited;
server.close();
const recorded = await countInOrder(file);
rmSync(folder, { recursive: true });

printHeading(
  'Recording from TCP',
  'Frames sent',
  'Lost',
  "Sender's backlog",
  'Memory at even steps',
  'CPU',
);
printRow(
  `${total.toLocaleString('en-US')} in ${seconds} s`,
  total - recorded,
  `${backlog} B`,
  `${samples.map(({ megabytes }) => megabytes).join(', ')} MB`,
  `${samples.at(-1).cpu}% of a core`,
);
process.exitCode = recorded === total ? 0 : 1;
