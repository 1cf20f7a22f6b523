import { LogdeckError } from '../../errors';
import { readUint16 } from './find-transport';

/** `192.0.2.1:2368`, or `[2001:db8::1]:2368` with the address as Wireshark shows it. */
export function endpointName(address: Uint8Array, port: number): string {
  if (address.length === 4) return `${address.join('.')}:${port}`;
  const groups = Array.from({ length: 8 }, (_, k) => readUint16(address, 2 * k).toString(16));
  const text = `:${groups.join(':')}:`;
  const [zeros] = (text.match(/:(0:){2,}/g) ?? []).sort((a, b) => b.length - a.length);
  const short = zeros ? text.replace(zeros, '::') : text;
  return `[${short.replace(/^:(?!:)|(?<!:):$/g, '')}]:${port}`;
}

/** A test for the endpoint names that `ADDRESS`, `ADDRESS:PORT` or `:PORT` stands for. */
export function endpointTest(written: string): (name: string) => boolean {
  const text = written.trim().toLowerCase();
  if (/^:\d{1,5}$/.test(text)) return (name) => name.endsWith(text);
  if (/^(\d+(\.\d+){3}|\[[\da-f:]+\]):\d{1,5}$/.test(text)) return (name) => name === text;
  if (/^(\d+(\.\d+){3}|\[[\da-f:]+\])$/.test(text)) return (name) => name.startsWith(`${text}:`);
  if (/^[\da-f]*:[\da-f]*:[\da-f:]*$/.test(text)) return endpointTest(`[${text}]`);
  throw new LogdeckError(
    'usage',
    `"${written.slice(0, 60)}" is not a sender.`,
    'Write an address (192.0.2.1), one with a port (192.0.2.1:2368), or a port (:2368).',
  );
}
