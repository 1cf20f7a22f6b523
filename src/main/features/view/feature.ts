import type { InputOf } from '../../../shared/api/contract';
import type { viewRequests } from '../../../shared/api/view';
import { partHolding } from '../../../shared/binlog/part';
import type { PlayOptions } from '../../../shared/playback/play-options';
import { maxTime, minTime } from '../../../shared/time';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { overview } from './overview';
import { Rows } from './rows';

type SeekTarget = InputOf<(typeof viewRequests)['player.seek']>;

function seek({ log, filter, player }: Session, target: SeekTarget): void {
  const { record = 0, time } = player.playhead;
  const { records } = filter;
  const seekRow = (row: number): void => {
    if (records.count === 0) return;
    player.seekRecord(records.recordAt(Math.max(0, Math.min(row, records.count - 1))));
  };
  if ('record' in target) player.seekRecord(target.record);
  else if ('row' in target) seekRow(target.row);
  else if ('end' in target) seekRow(target.end === 'first' ? 0 : Infinity);
  else if ('byRows' in target) seekRow(records.rowOf(record) + target.byRows);
  else if ('position' in target) {
    player.seekRecord(log.seekPosition(target.position, partHolding(log.parts, record)));
  } else {
    const wanted = 'time' in target ? target.time : time + target.byTime;
    player.seekTime(maxTime(log.start, minTime(wanted, log.end)));
  }
}

/** Looking through the open log: ids, rows, a record, the timeline and the playhead. */
export function viewFeature(session: Session): Feature<typeof viewRequests> {
  const { state, filter, player, labels } = session;
  const rows = new Rows(session);

  state.provide('ids', () => labels.list());
  state.provide('playOptions', () => player.options);
  state.provide('rows', () => ({
    count: filter.records.count,
    revision: session.revision,
    filtered: filter.matches !== undefined,
    scanning: filter.isScanning ? filter.records.scanned / session.log.records : undefined,
    columns: session.describer.columns,
  }));
  state.provide('playhead', () => ({
    ...player.playhead,
    row: filter.records.rowOf(player.playhead.record ?? 0),
    following: session.isFollowing,
  }));

  const play = (reverse: boolean): void =>
    session.steer(() => {
      player.configure({ reverse });
      player.play();
    });
  const pause = (): void => session.steer(() => player.pause());

  return {
    handlers: {
      'ids.filter': (ids) => filter.setIds(ids),
      'ids.search': ({ text }) => labels.setSearch(text),
      'rows.get': async ({ from, count }) => {
        const read = rows.read(from, count);
        await session.describer.complete?.(read);
        return { from, rows: read };
      },
      'record.get': ({ n }) => rows.details(n),
      'record.bytes': ({ n, from, count }) =>
        session.log
          .at(n)
          .payload(from, from + count)
          .slice(),
      'timeline.get': (view) => overview(session, view),
      'player.play': ({ reverse }) => play(reverse),
      'player.pause': pause,
      'player.toggle': () => {
        const isMoving = player.isRunning || session.isFollowing;
        if (isMoving) pause();
        else play(player.options.reverse && player.playhead.state !== 'ended');
      },
      'player.step': ({ direction }) => session.steer(() => player.step(direction)),
      'player.seek': (target) => session.steer(() => seek(session, target)),
      'player.followLive': () => session.followLive(),
      'player.configure': (changes) => {
        const entries = Object.entries(changes).map(([name, value]) => [name, value ?? undefined]);
        player.configure(Object.fromEntries(entries) as Partial<PlayOptions>);
        state.touch('playOptions');
      },
    },
  };
}
