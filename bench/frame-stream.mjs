import { setTimeout as sleep } from 'node:timers/promises';

export const FRAME_BYTES = 40;

/** UBX frames. Each payload starts with its number. */
export function frames(from, to) {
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
export async function sendFrames(socket, total, rate) {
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
