import { fstatSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { hasCode } from '../../../shared/errors';
import { noProgress, type Progress } from '../../../shared/progress';

const STDOUT = 1;
const STDERR = 2;
const BAR_WIDTH = 30;
/** Work that ends sooner shows no bar. */
const BAR_DELAY_MS = 300;
const BAR_INTERVAL_MS = 100;

const pause = new Int32Array(new SharedArrayBuffer(4));
let isBarShown = false;

/** Blocks until all is written, which is the back-pressure. A closed pipe throws `EPIPE`. */
function writeAll(descriptor: number, data: string | Uint8Array): void {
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

export function clearProgress(): void {
  if (isBarShown) writeAll(STDERR, '\r\x1b[K');
  isBarShown = false;
}

/** Writes a result to standard output, as it is. */
export function write(data: string | Uint8Array): void {
  clearProgress();
  writeAll(STDOUT, data);
}

export function print(line: string): void {
  write(`${line}\n`);
}

/** Tells the user something that is no result, on standard error. */
export function tell(line: string): void {
  clearProgress();
  writeAll(STDERR, `${line}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** A bar on standard error, where that is a terminal. */
export function progressBar(label: string): Progress {
  // The first test spares a pipe or a file the loading of `node:tty`.
  if (!fstatSync(STDERR).isCharacterDevice() || !isatty(STDERR)) return noProgress;
  let drawAt = performance.now() + BAR_DELAY_MS;
  return (fraction) => {
    if (performance.now() < drawAt) return;
    drawAt = performance.now() + BAR_INTERVAL_MS;
    const share = Math.min(1, fraction);
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH);
    writeAll(STDERR, `\r\x1b[K${label} [${bar}] ${Math.floor(share * 100)}%`);
    isBarShown = true;
  };
}

/** Rows as columns of even width. `rightAligned` lists the columns that hold numbers. */
export function formatTable(rows: string[][], rightAligned: number[] = []): string {
  const widths = rows[0].map((_, k) =>
    rows.reduce((most, row) => Math.max(most, row[k].length), 0),
  );
  const pad = (cell: string, k: number): string =>
    rightAligned.includes(k) ? cell.padStart(widths[k]) : cell.padEnd(widths[k]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
