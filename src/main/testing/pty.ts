import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const HAS_SOCAT = process.platform === 'linux' && spawnSync('socat', ['-V']).status === 0;

/** A serial port at `path`, whose other end is the caller. It lasts until `unplug`, or this process ends. */
export async function openPty(path) {
  const socat = spawn('socat', [`pty,raw,echo=0,link=${path}`, '-']);
  const received = [];
  socat.stdout.on('data', (chunk) => received.push(chunk));
  // A write may still be on its way when the port is unplugged.
  socat.stdin.on('error', () => {});
  const exited = once(socat, 'exit');
  while (!existsSync(path) && socat.exitCode === null) await sleep(10);
  return {
    write: (data) => socat.stdin.write(data),
    received: () => Buffer.concat(received),
    unplug: async () => void (socat.kill(), await exited),
  };
}
