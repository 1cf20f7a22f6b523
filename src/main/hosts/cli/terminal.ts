import { noProgress, type Progress } from '../../../shared/progress';
import {
  harmless,
  showStatus,
  STDERR,
  STDOUT,
  terminalAt,
  writeMessage,
  writeResult,
} from '../../engine/terminal-output';

export { eraseStatus as clearProgress, writeResult as write } from '../../engine/terminal-output';

const BAR_WIDTH = 30;
/** Work that ends sooner shows no bar. */
const BAR_DELAY_MS = 300;
const BAR_INTERVAL_MS = 100;

/** Writes whole characters of a long text, which a pipe or a file gets as they are. */
export function writeText(data: string | Uint8Array): void {
  writeResult(terminalAt(STDOUT) ? harmless(Buffer.from(data).toString()) : data);
}

export function print(line: string): void {
  writeResult(`${harmless(line)}\n`);
}

/** Tells the user something that is no result, on standard error. */
export function tell(line: string): void {
  writeMessage(`${line}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** A bar on standard error, where that is a terminal. */
export function progressBar(label: string): Progress {
  if (!terminalAt(STDERR)) return noProgress;
  let drawAt = performance.now() + BAR_DELAY_MS;
  return (fraction) => {
    if (performance.now() < drawAt) return;
    drawAt = performance.now() + BAR_INTERVAL_MS;
    const share = Math.min(1, fraction);
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH);
    showStatus(`${label} [${bar}] ${Math.floor(share * 100)}%`);
  };
}

/** Rows as columns of even width. `rightAligned` lists the columns that hold numbers. */
export function formatTable(cells: string[][], rightAligned: number[] = []): string {
  const rows = cells.map((row) => row.map(harmless));
  const widths = rows[0].map((_, k) =>
    rows.reduce((most, row) => Math.max(most, row[k].length), 0),
  );
  const pad = (cell: string, k: number): string =>
    rightAligned.includes(k) ? cell.padStart(widths[k]) : cell.padEnd(widths[k]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
