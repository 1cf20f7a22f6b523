// Records 200,000 UBX frames a second from TCP with the built command, then checks that every one is
// in the log, in order, and that memory stayed flat. Usage: node bench/capture.mjs [seconds] [rate]
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const [seconds = 30, rate = 200_000] = process.argv.slice(2).map(Number);
const total = seconds * rate;
const FRAME_BYTES = 40;
const RECORD_BYTES = 16 + FRAME_BYTES;
const FILE_HEADER_BYTES = 7;

/** Each frame's payload starts with its number. */
function frames(from, to) {
  const bytes = Buffer.alloc((to - from) * FRAME_BYTES);
  for (let n = from, at = 0; n < to; n++, at += FRAME_BYTES) {
    bytes.writeUInt32BE(0xb5620107, at);
    bytes.writeUInt16LE(FRAME_BYTES - 8, at + 4);
    bytes.writeUInt32LE(n, at + 6);
    let [a, b] = [0, 0];
    for (let i = at + 2; i < at + FRAME_BYTES - 2; i++) b += a += bytes[i];
    bytes[at + FRAME_BYTES - 2] = a;
    bytes[at + FRAME_BYTES - 1] = b;
  }
  return bytes;
}

/** Never waits for the recorder, as a real device would not. Gives the longest backlog in bytes. */
async function send(socket) {
  const start = performance.now();
  let backlog = 0;
  for (let sent = 0; sent < total; await sleep(1)) {
    const due = Math.min(total, Math.floor(((performance.now() - start) / 1000) * rate));
    backlog = Math.max(backlog, socket.writableLength);
    socket.write(frames(sent, due));
    sent = due;
  }
  socket.end();
  return backlog;
}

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
const backlog = await send(socket);
clearInterval(sampler);
await exited;
server.close();
const recorded = await countInOrder(file);
rmSync(folder, { recursive: true });

console.log(`sent      ${total} frames of ${FRAME_BYTES} bytes in ${seconds} s`);
console.log(`recorded  ${recorded} in order, ${total - recorded} lost`);
console.log(`backlog   ${backlog} bytes at most on the sender's side`);
console.log(`memory    ${samples.map(({ megabytes }) => megabytes).join(', ')} MB, at even steps`);
console.log(`cpu       ${samples.at(-1).cpu}% of one core`);
process.exitCode = recorded === total ? 0 : 1;
