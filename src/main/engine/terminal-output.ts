// All that a command writes goes through here, so that one place knows what the terminal shows.
import { fstatSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { hasCode } from '../../shared/errors';

export const STDOUT = 1;
export const STDERR = 2;
type Descriptor = typeof STDOUT | typeof STDERR;

const ERASE_LINE = '\r\x1b[K';
/** Control characters but for tabs and line feeds, and the marks that reorder a line. */
const STEERING = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

const pause = new Int32Array(new SharedArrayBuffer(4));
const terminals = new Map<Descriptor, NodeJS.WriteStream | undefined>();
let isStatusShown = false;
let openQuestions = 0;

/** Text that cannot steer a terminal. The escapes are JSON's, so JSON keeps its meaning. */
export function harmless(text: string): string {
  return text.replace(STEERING, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The stream of a descriptor that is a terminal. */
export function terminalAt(descriptor: Descriptor): NodeJS.WriteStream | undefined {
  if (!terminals.has(descriptor)) {
    // The first test spares a pipe or a file the loading of `node:tty`.
    const isTerminal = fstatSync(descriptor).isCharacterDevice() && isatty(descriptor);
    const stream = isTerminal ? process[descriptor === STDOUT ? 'stdout' : 'stderr'] : undefined;
    // A terminal that has been closed must not end a recording.
    terminals.set(
      descriptor,
      stream?.on('error', () => {}),
    );
  }
  return terminals.get(descriptor);
}

function writeAll(descriptor: Descriptor, data: string | Uint8Array): void {
  // Windows' console takes plain writes in its code page; Node's stream gives it Unicode.
  const terminal = terminalAt(descriptor);
  if (terminal) return void terminal.write(Buffer.from(data));
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      if (!hasCode(error, 'EAGAIN')) throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

/** Blocks until all is written, which is the back-pressure. A closed pipe throws `EPIPE`. */
export function writeResult(data: string | Uint8Array): void {
  eraseStatus();
  writeAll(STDOUT, data);
}

/** Writes to standard error. That nobody reads it any more is no reason to stop. */
export function writeMessage(text: string): void {
  eraseStatus();
  try {
    writeAll(STDERR, harmless(text));
  } catch {
    // There is nowhere left to say so.
  }
}

/** Shows a line on a terminal until the next output takes its place. */
export function showStatus(text: string): void {
  const terminal = terminalAt(STDERR);
  if (!terminal || isAsking()) return;
  const line = harmless(text).replaceAll('\n', ' ');
  terminal.write(ERASE_LINE + line.slice(0, (terminal.columns || Infinity) - 1));
  isStatusShown = true;
}

export function eraseStatus(): void {
  if (isStatusShown) writeAll(STDERR, ERASE_LINE);
  isStatusShown = false;
}

export function isAsking(): boolean {
  return openQuestions > 0;
}

/** Keeps the status off the terminal's last line while a question stands there. */
export async function asking<T>(question: () => Promise<T>): Promise<T> {
  eraseStatus();
  openQuestions++;
  try {
    return await question();
  } finally {
    openQuestions--;
  }
}
