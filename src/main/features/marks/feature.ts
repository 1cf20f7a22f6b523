import type { marksRequests } from '../../../shared/api/marks';
import { LogdeckError } from '../../../shared/errors';
import { markAt, type Place } from '../../../shared/marks/mark';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { openMarks } from './open-marks';

/** Marking moments of the log, and going back to them. */
export function marksFeature(session: Session): Feature<typeof marksRequests> {
  const { state, reports, player } = session;
  const marks = openMarks(session);
  state.provide('marks', () => marks.placed);

  const publish = (): void => {
    state.touch('marks');
    reports.setAnnotations(
      'marks',
      marks.placed.map(({ time, note }) => ({ kind: 'mark', label: note || 'Mark', from: time })),
    );
  };
  marks.on('changed', publish);
  let partCount = 0;
  session.on('changed', (renumbered) => {
    if (renumbered || session.log.parts.length !== partCount) publish();
    partCount = session.log.parts.length;
  });

  /** Its record, unless the mark was set between two. */
  const recordOf = ({ time, record }: Place): number | undefined =>
    record !== undefined && session.log.at(record).time === time ? record : undefined;
  const goTo = (place: Place | undefined): void => {
    if (!place) return;
    const record = recordOf(place);
    session.steer(() =>
      record === undefined ? player.seekTime(place.time) : player.seekRecord(record),
    );
  };
  /** Positive if `place` lies after the playhead. */
  const compare = (place: Place): number => {
    const { time, record = 0 } = player.playhead;
    return Number(place.time - time) || (recordOf(place) ?? record) - record;
  };

  return {
    handlers: {
      'marks.add': ({ note, ...place }) => {
        if (place.record >= session.log.records)
          throw new LogdeckError('range', 'There is no such record to mark.');
        marks.add([markAt(session.log, place, note)]);
      },
      'marks.setNote': ({ key, note }) => marks.setNote(key, note),
      'marks.remove': ({ key }) => marks.remove(key),
      'marks.goTo': ({ key }) => goTo(marks.placed.find((mark) => mark.key === key)),
      'marks.step': ({ direction }) => {
        const inOrder = direction > 0 ? marks.placed : marks.placed.reverse();
        goTo(inOrder.find((mark) => direction * compare(mark) > 0) ?? inOrder.at(0));
      },
    },
  };
}
