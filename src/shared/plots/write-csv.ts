import type { Log } from '../binlog/log';
import { textCell } from '../convert/text-cell';
import type { TimeRange } from '../playback/play-options';
import type { Progress } from '../progress';
import { recordSpan } from '../filter/selection';
import { formatTime } from '../time';
import type { Sampler } from './sampler';
import { stretches, walkIds } from '../filter/walk-ids';

interface CsvColumn {
  sampler: Sampler;
  name: string;
}

/**
 * Writes every point in the range, unreduced: a row for each record that gives one, with empty cells
 * for the series that it is not part of. Gives the number of rows.
 */
export function writeCsv(
  log: Log,
  { columns, range }: { columns: CsvColumn[]; range: TimeRange },
  write: (line: string) => void,
  progress: Progress,
): number {
  const samplers = columns.map(({ sampler }) => sampler);
  const headings = columns.map(({ name }, k) =>
    samplers[k].unit ? `${name} (${samplers[k].unit})` : name,
  );
  write(`${['n', 'time', ...headings].map(textCell).join()}\n`);

  const [first, end] = recordSpan(log, range);
  const start = samplers.some(({ looksBack }) => looksBack) ? 0 : first;
  const isPlotted = (id: number): true | undefined =>
    samplers.some(({ reads }) => reads(id)) || undefined;
  let rows = 0;
  for (const stretch of stretches(log, start, end)) {
    progress((stretch[0] - start) / (end - start));
    walkIds(log, stretch, isPlotted, (cursor) => {
      const taken = samplers.map((sampler) => sampler.reads(cursor.id) && sampler.take(cursor));
      if (cursor.n < first || !taken.includes(true)) return;
      const { time } = cursor;
      if (time < range.from || time >= range.to) return;
      const cells = samplers.map((sampler, k) => {
        const text = taken[k] ? sampler.text(cursor) : '';
        return Number.isFinite(Number(text)) ? text : textCell(text);
      });
      write(`${cursor.n},${formatTime(time)},${cells.join()}\n`);
      rows++;
    });
  }
  return rows;
}
