import { Option, type Command } from 'commander';
import { textCell } from '../../../shared/convert/text-cell';
import { checkFormula } from '../../../shared/expressions/compiled-formula';
import { formatFloat32 } from '../../../shared/fields/format-value';
import { SeriesPoints } from '../../../shared/filter/series-points';
import { seriesStatistics } from '../../../shared/filter/series-statistics';
import { Decoder } from '../../../shared/profiles/decoder';
import { formatTime } from '../../../shared/time';
import { BufferedOutput } from '../../engine/files/buffered-output';
import { openLogs, withLogs, type LogOptions } from './arguments';
import { selectionOf, underlined, withSelect, type SelectOptions } from './select-options';
import { print, progressBar, writeText } from './terminal';

interface SeriesOptions extends LogOptions, SelectOptions {
  of: string[];
  format?: 'csv' | 'jsonl';
  stats?: boolean;
}

export function define(command: Command): void {
  withSelect(withLogs(command))
    .description('print the values of fields and formulas')
    .requiredOption(
      '--of <expression>',
      'a field or a formula, such as "deg(Nav.yaw - Cmd.yaw)"; give it once for each',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(
      new Option(
        '--format <format>',
        'how to print (default: csv, and with --stats jsonl)',
      ).choices(['csv', 'jsonl']),
    )
    .option('--stats', 'print only the count, min, max, mean and std of each')
    .action(series);
}

async function series(paths: string[], options: SeriesOptions): Promise<void> {
  const { of, format, stats } = options;
  const selection = await selectionOf(options, paths);
  const log = openLogs(paths, options, { findsIds: true });
  const decoder = selection.profile && new Decoder(selection.profile);
  for (const text of of) {
    const error = checkFormula(text, decoder);
    if (error) throw underlined('--of', text, error);
  }
  const points = new SeriesPoints(log, of, selection, stats ? progressBar('Reading') : undefined);
  if (stats) return printStatistics(points, of, format === 'csv');

  const out = new BufferedOutput(writeText);
  if (format !== 'jsonl') out.add(`${['n', 'time', ...of].map(textCell).join()}\n`);
  const lineOf = format === 'jsonl' ? jsonLine : csvLine;
  while (points.next()) out.add(`${lineOf(points)}\n`);
  out.flush();
}

function printStatistics(points: SeriesPoints, expressions: string[], asCsv: boolean): void {
  if (asCsv) print('of,count,min,max,mean,std');
  seriesStatistics(points).forEach(({ count, min, max, mean, std }, k) => {
    const of = expressions[k];
    print(
      asCsv
        ? [textCell(of), count, min, max, mean, std].join()
        : JSON.stringify({ of, count, min, max, mean, std }),
    );
  });
}

function jsonLine(points: SeriesPoints): string {
  const { n, time } = points.cursor;
  return JSON.stringify({ n, time: formatTime(time), values: points.toJson() });
}

function csvLine(points: SeriesPoints): string {
  const { cursor, formulas } = points;
  const cells = points.toJson().map((value, k) => {
    const { kind } = formulas[k];
    if (typeof value === 'number' && kind === 'float32') return formatFloat32(value);
    return kind === 'text' && value !== null ? textCell(String(value)) : value;
  });
  return [cursor.n, formatTime(cursor.time), ...cells].join();
}
