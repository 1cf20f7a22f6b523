import type { Command } from 'commander';
import type { Log } from '../../../shared/binlog/log';
import { describeEvent, type RecordingEvent } from '../../../shared/capture/recording-event';
import { toHex } from '../../../shared/hex';
import { formatTime, toSeconds } from '../../../shared/time';
import { formatCount, formatDuration, formatSize, plural } from '../../../shared/units';
import { eventAsJson, readEvents } from '../../engine/logs/events-file';
import { openLogs, withLogs, type LogOptions } from './arguments';
import { formatTable, print, warn } from './terminal';

const SHOWN_HEADER_BYTES = 32;
const SHOWN_EVENTS = 50;

export function define(command: Command): void {
  withLogs(command)
    .description('summarise a log: its parts, ids and damage')
    .option('--json', 'print JSON')
    .action((paths: string[], options: LogOptions & { json?: boolean }) => {
      const log = openLogs(paths, options, { findsIds: false });
      const events = readEvents(log.parts, warn);
      const listed = events.length > 0 && { events: events.map((event) => eventAsJson(event)) };
      if (options.json) print(JSON.stringify({ ...asJson(log), ...listed }));
      else print(listed ? `${asText(log)}\n\n${eventsAsText(events)}` : asText(log));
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

function eventsAsText(events: RecordingEvent[]): string {
  const rows = events.slice(-SHOWN_EVENTS).map((event) => {
    const { from, to } = event;
    return [formatTime(from, 3), to === undefined ? '' : formatTime(to, 3), describeEvent(event)];
  });
  const cut = rows.length < events.length ? ` (the last of ${formatCount(events.length)})` : '';
  return formatTable([['From', 'To', `While recording${cut}`], ...rows], [0, 1]);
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
