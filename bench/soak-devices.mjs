// The devices of the soak. Each sends numbered frames on schedule, whether anybody reads them or not.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { FRAME_BYTES, frames } from './frame-stream.mjs';

const UNPLUGGED_MS = 700;

export const seconds = () => performance.now() / 1000;

class Device {
  sent = 0;

  constructor(label, name, rate, duration) {
    Object.assign(this, { label, name, rate, sentAt: new Float64Array(rate * duration) });
  }

  sendDue(elapsed) {
    const due = Math.min(this.sentAt.length, Math.floor(elapsed * this.rate));
    if (due > this.sent) this.write(frames(this.sent, due));
    this.sentAt.fill(seconds(), this.sent, due);
    this.sent = due;
  }

  /** As when a cable is pulled in the middle of a frame. */
  writeHalfAFrame() {
    this.write(frames(0, 1).subarray(0, FRAME_BYTES / 2));
  }
}

export class PtyDevice extends Device {
  plugIn() {
    this.socat = spawn('socat', ['-u', '-', `pty,raw,echo=0,link=${this.name}`]);
    this.socat.stdin.on('error', () => {});
  }

  write(bytes) {
    this.socat?.stdin.write(bytes);
  }

  async unplug() {
    this.writeHalfAFrame();
    await this.close();
    await sleep(UNPLUGGED_MS);
    this.plugIn();
  }

  async close() {
    const { socat } = this;
    this.socat = undefined;
    socat.kill();
    await once(socat, 'exit');
  }
}

export class TcpDevice extends Device {
  async listen() {
    this.server = createServer({ noDelay: true }, (socket) => {
      this.socket = socket.on('error', () => {});
    });
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.name = `tcp://127.0.0.1:${this.server.address().port}`;
  }

  write(bytes) {
    this.socket?.write(bytes);
  }

  unplug() {
    this.writeHalfAFrame();
    this.socket?.destroy();
    this.socket = undefined;
  }

  close() {
    this.socket?.destroy();
    this.server.close();
  }
}

export class UdpDevice extends Device {
  socket = createSocket('udp4');

  write(bytes) {
    for (let at = 0; at < bytes.length; at += FRAME_BYTES) {
      this.socket.send(bytes, at, FRAME_BYTES, this.port, '127.0.0.1');
    }
  }

  close() {
    this.socket.close();
  }
}
