import type { Command } from 'commander';
import type { Log } from '../../../shared/binlog/log';
import { toHex } from '../../../shared/hex';
import { formatTime, toSeconds } from '../../../shared/time';
import { formatCount, formatDuration, formatSize, plural } from '../../../shared/units';
import { openLogs, withLogs, type LogOptions } from './arguments';
import { formatTable, print } from './terminal';

const SHOWN_HEADER_BYTES = 32;

export function define(command: Command): void {
  withLogs(command)
    .description('summarise a log: its parts, ids and damage')
    .option('--json', 'print JSON')
    .action((paths: string[], options: LogOptions & { json?: boolean }) => {
      const log = openLogs(paths, options, { findsIds: false });
      print(options.json ? JSON.stringify(asJson(log)) : asText(log));
    });
}

function asJson(log: Log): object {
  const header = log.userHeader();
  return {
    version: log.version,
    records: log.records,
    bytes: log.bytes,
    start: log.records > 0 ? formatTime(log.start) : null,
    end: log.records > 0 ? formatTime(log.end) : null,
    header: header ? Buffer.from(header).toString('hex') : '',
    parts: log.parts.map(({ file, index, offset }) => ({
      file,
      records: index.records,
      offset: formatTime(offset),
    })),
    ids: log.ids.map(({ id, count, minSize, maxSize, start, end }) => ({
      id,
      count,
      minSize,
      maxSize,
      start: formatTime(start),
      end: formatTime(end),
    })),
    damage: log.damage.map(({ file, offset, length, reason }) => ({
      file,
      offset,
      length,
      reason,
    })),
  };
}

function asText(log: Log): string {
  const { start, end, damage } = log;
  const header = log.userHeader();
  const more = header && header.length > SHOWN_HEADER_BYTES ? ' …' : '';
  const lost = damage.reduce((sum, { length }) => sum + length, 0);
  const summary = [
    ['Version', `0x${log.version.toString(16)}`],
    ['Records', formatCount(log.records)],
    ['Size', `${formatSize(log.bytes)} (${plural(log.bytes, 'byte')})`],
    [
      'Time',
      `${formatTime(start)} to ${formatTime(end)} (${formatDuration(toSeconds(end - start))})`,
    ],
    ['User header', header ? toHex(header.subarray(0, SHOWN_HEADER_BYTES), ' ') + more : 'none'],
    [
      'Damage',
      damage.length ? `${plural(lost, 'byte')} in ${plural(damage.length, 'place')}` : 'none',
    ],
  ];
  const parts = log.parts.map(({ file, index, offset }) => [
    formatCount(index.records),
    formatTime(offset),
    file,
  ]);
  const ids = log.ids.map(({ id, count, minSize, maxSize, start, end }) => [
    String(id),
    formatCount(count),
    minSize === maxSize ? String(minSize) : `${minSize}-${maxSize}`,
    formatTime(start),
    formatTime(end),
  ]);
  return [
    formatTable(summary),
    formatTable([['Records', 'Offset', 'Part'], ...parts], [0, 1]),
    formatTable([['Id', 'Records', 'Size', 'Start', 'End'], ...ids], [0, 1, 2, 3, 4]),
  ].join('\n\n');
}
