// Records numbered frames from a pty, TCP and UDP together into a ring, through unplugs, false sync
// words and hold-ups. Each frame must be stored once or lie within a loss that the recording
// reports, and memory must stay flat. It needs Linux and socat. Usage: node bench/soak.mjs [seconds]
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, median, printHeading, printRow, verdict } from './measure.mjs';
import { PtyDevice, seconds, TcpDevice, UdpDevice } from './soak-devices.mjs';

const { LogReader } = createRequire(import.meta.url)('../out/main/library.js');

const duration = Number(process.argv[2] ?? 600);
const KEPT_PARTS = 6;
const FRAME_ID = 0x107;
const ID_STEP = 0x10000;
const FAULT_EVERY_MS = 3000;
/** Longer than the UDP socket's buffer lasts, where the system grants up to 8 MiB. */
const HOLD_UP_MS = 3000;
/** What was on its way when a cable was pulled is lost before the recorder can know. */
const IN_FLIGHT_SECONDS = 0.5;
const FLAT_GROWTH = 1.15;
const FALSE_SYNC = Buffer.from('b562010700f0', 'hex');

if (process.platform !== 'linux' || spawnSync('socat', ['-V']).status !== 0) {
  console.log('\nThe soak is skipped: it needs Linux and socat.');
  process.exit();
}

const folder = fs.mkdtempSync(join(tmpdir(), 'logdeck-soak-'));
const [ring, archive] = [join(folder, 'ring'), join(folder, 'archive')];
fs.mkdirSync(archive);

const pty = new PtyDevice('Pty', join(folder, 'tty'), 500, duration);
const tcp = new TcpDevice('TCP', '', 10_000, duration);
const udp = new UdpDevice('UDP', 'udp://127.0.0.1:0', 5000, duration);
const devices = [pty, tcp, udp];
pty.plugIn();
await tcp.listen();

const recorder = spawn(
  process.execPath,
  [
    ...[CLI, 'record', ...devices.map(({ name }) => name), '--profile', 'ubx', '--json'],
    ...devices.flatMap((_, k) => ['--id-offset', k * ID_STEP]),
    ...['--dir', ring, '--split-size', '2MB', '--keep-parts', KEPT_PARTS],
  ],
  { env: { ...process.env, LOGDECK_HOME: folder } },
);
const output = { stdout: '', stderr: '' };
for (const name in output) recorder[name].on('data', (text) => (output[name] += text));
const ended = once(recorder, 'close');
while (output.stderr.match(/^(Reading|Listening)/gm)?.length !== devices.length) {
  if (recorder.exitCode !== null) throw new Error(output.stderr);
  await sleep(20);
}
udp.port = Number(/Listening on .*:(\d+)/.exec(output.stderr)[1]);

/** A second name keeps each file after the ring has deleted it. */
function archiveRing() {
  for (const name of fs.readdirSync(ring)) {
    if (name.startsWith('.') || fs.existsSync(join(archive, name))) continue;
    fs.linkSync(join(ring, name), join(archive, name));
  }
}

const megabytes = [];
function sample() {
  const status = fs.readFileSync(`/proc/${recorder.pid}/status`, 'utf8');
  megabytes.push(Number(/VmRSS:\s*(\d+)/.exec(status)[1]) / 1000);
  archiveRing();
}

const FAULTS = [
  () => pty.unplug(),
  () => tcp.unplug(),
  () => pty.write(FALSE_SYNC),
  async () => {
    recorder.kill('SIGSTOP');
    await sleep(HOLD_UP_MS);
    recorder.kill('SIGCONT');
  },
];

const start = seconds();
const sampler = setInterval(sample, 500);
let faults = 0;
const harming = (async () => {
  while (seconds() - start < duration - (2 * FAULT_EVERY_MS + HOLD_UP_MS) / 1000) {
    await sleep(FAULT_EVERY_MS);
    await FAULTS[faults++ % FAULTS.length]();
  }
})();
while (devices.some(({ sent, sentAt }) => sent < sentAt.length)) {
  for (const device of devices) device.sendDue(seconds() - start);
  await sleep(2);
}
await harming;
await sleep(1000);
clearInterval(sampler);
recorder.kill('SIGINT');
const [exitCode] = await ended;
await Promise.all(devices.map((device) => device.close()));
archiveRing();

const summary = JSON.parse(output.stdout);
const log = new LogReader(archive, { cache: false });
const events = log.readEvents(console.error);
const times = devices.map(({ sent }) => new Uint8Array(sent));
/** The recording's clock less ours: no frame is stored before it was sent. */
let shift = Infinity;
log.scan((record) => {
  const k = (record.id - FRAME_ID) / ID_STEP;
  const payload = record.payload();
  const n = new DataView(payload.buffer, payload.byteOffset).getUint32(6, true);
  times[k][n]++;
  shift = Math.min(shift, record.sec + record.nsec / 1e9 - devices[k].sentAt[n]);
});
log.close();

function account(device, stored) {
  const reported = events.filter(({ device: name }) => name === device.name);
  const losses = reported
    .filter(({ kind }) => kind === 'gap' || kind === 'dropped')
    .map(({ from, to }) => [Number(from) / 1e9 - IN_FLIGHT_SECONDS, Number(to) / 1e9]);
  const counts = { once: 0, reported: 0, silent: 0, twice: 0 };
  stored.forEach((count, n) => {
    const time = device.sentAt[n] + shift;
    if (count > 0) counts[count === 1 ? 'once' : 'twice']++;
    else counts[losses.some(([from, to]) => from <= time && time <= to) ? 'reported' : 'silent']++;
  });
  return counts;
}

const accounts = devices.map((device, k) => account(device, times[k]));
const figure = (count) => count.toLocaleString('en-US');
printHeading(
  `Soak: ${duration} s, ${faults} faults, ${log.files.length} parts`,
  ...['Device', 'Sent', 'Stored once', 'In a reported loss', 'Lost in silence', 'Stored twice'],
);
devices.forEach(({ label, sent }, k) =>
  printRow(label, ...[sent, ...Object.values(accounts[k])].map(figure)),
);

const fifth = megabytes.length / 5;
const steps = [0, 1, 2, 3, 4].map((k) => median(megabytes.slice(k * fifth, (k + 1) * fifth)));
const left = fs.readdirSync(ring).filter((name) => name.endsWith('.binlog')).length;
const lostDatagrams = udp.sent - accounts[2].once;
const checks = [
  ['Every frame is accounted for', '', accounts.every(({ silent, twice }) => silent + twice === 0)],
  ['Its count of records is right', figure(summary.records), summary.records === log.records],
  ['Its count of drops is exact', figure(summary.dropped), summary.dropped === lostDatagrams],
  ['The ring holds', `${left} parts`, exitCode === 0 && left <= KEPT_PARTS],
  [
    'Memory is flat, by fifths',
    `${steps.map(Math.round).join(', ')} MB`,
    steps[4] <= FLAT_GROWTH * steps[1],
  ],
];
printHeading('What the soak asks', 'Check', 'Found', 'Result');
for (const [check, found, isMet] of checks) printRow(check, found, verdict(isMet));
if (checks.every(([, , isMet]) => isMet)) fs.rmSync(folder, { recursive: true });
else {
  console.error(`The recording is kept in ${folder}. The recorder said:\n${output.stderr}`);
  process.exitCode = 1;
}
