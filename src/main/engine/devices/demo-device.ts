import { createChecksum } from '../../../shared/framing/checksums';
import type { Link, Receiver } from './link';

const STEP_MS = 100;
const NAV_DOP = 0x0104;
const NAV_PVT = 0x0107;
const ACK_ACK = 0x0501;
const NOISE_EVERY = 70;
const BAD_CHECKSUM_EVERY = 110;
const LAP_SECONDS = 60;
const LAP_RADIUS_M = 40;
const METRES_PER_DEGREE = 111_320;
const FLETCHER = createChecksum('fletcher8');

function ubx(id: number, payload: Uint8Array): Buffer {
  const frame = Buffer.alloc(payload.length + 8);
  frame.writeUInt16BE(0xb562, 0);
  frame.writeUInt16BE(id, 2);
  frame.writeUInt16LE(payload.length, 4);
  frame.set(payload, 6);
  frame.writeUInt16LE(FLETCHER.update(0, frame, 2, frame.length - 2), frame.length - 2);
  return frame;
}

function position(ms: number): Buffer {
  const angle = (2 * Math.PI * ms) / 1000 / LAP_SECONDS;
  const speed = (2 * Math.PI * LAP_RADIUS_M * 1000) / LAP_SECONDS;
  const radius = (LAP_RADIUS_M / METRES_PER_DEGREE) * 1e7;
  const now = new Date();
  const payload = Buffer.alloc(92);
  payload.writeUInt32LE(ms % 2 ** 32, 0);
  payload.writeUInt16LE(now.getUTCFullYear(), 4);
  const clock = [now.getUTCHours(), now.getUTCMinutes(), now.getUTCSeconds()];
  payload.set([now.getUTCMonth() + 1, now.getUTCDate(), ...clock, 0b111], 6);
  payload.set([3, 1, 0, 11 + Math.round(2 * Math.sin(angle * 3))], 20);
  const height = 312_000 + 1500 * Math.sin(angle * 2);
  const lonLat = [10e7 + 2 * radius * Math.sin(angle), 60e7 + radius * Math.cos(angle)];
  const velocity = [-speed * Math.sin(angle), speed * Math.cos(angle), 0, speed];
  [...lonLat, height + 41_000, height, 900, 1400, ...velocity].forEach((value, k) => {
    payload.writeInt32LE(Math.round(value), 24 + 4 * k);
  });
  return ubx(NAV_PVT, payload);
}

function precision(ms: number): Buffer {
  const payload = Buffer.alloc(18);
  payload.writeUInt32LE(ms % 2 ** 32, 0);
  [190, 160, 90, 130, 95, 70, 60].forEach((dop, k) => {
    payload.writeUInt16LE(Math.round(dop * (1 + 0.2 * Math.sin(ms / 7000))), 4 + 2 * k);
  });
  return ubx(NAV_DOP, payload);
}

/**
 * A made-up u-blox receiver that drives in circles, for the `ubx` profile. It has a little line
 * noise and a bad checksum now and then, and acknowledges whatever it is sent.
 */
export function openDemoDevice(receiver: Receiver): Link {
  let step = 0;
  const timer = setInterval(() => {
    const frame = position(++step * STEP_MS);
    if (step % BAD_CHECKSUM_EVERY === 0) frame[frame.length - 1] ^= 1;
    receiver.bytes(frame);
    if (step % 5 === 0) receiver.bytes(precision(step * STEP_MS));
    if (step % NOISE_EVERY === 0) receiver.bytes(Uint8Array.of(0x00, 0xff, 0x7e));
  }, STEP_MS);
  return {
    send: (data) => void receiver.bytes(ubx(ACK_ACK, Uint8Array.of(data[2] ?? 0, data[3] ?? 0))),
    close: async () => clearInterval(timer),
  };
}
