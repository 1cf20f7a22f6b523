import { dirname } from 'node:path';
import type { logsRequests, LogSummary } from '../../../shared/api/logs';
import { USER_HEADER_START } from '../../../shared/binlog/format';
import { sortParts } from '../../../shared/binlog/part-name';
import { isEpochTime } from '../../../shared/binlog/time-rule';
import { SECOND } from '../../../shared/time';
import type { Feature } from '../../engine/session/feature';
import type { Parts } from '../../engine/session/open-parts';
import type { Session } from '../../engine/session/session';
import { findParts } from '../../engine/logs/find-parts';
import { damageAnnotations, logProblems } from './log-problems';
import { logTitle } from '../../engine/logs/title';
import { adjoiningParts } from './siblings';

function summarise(session: Session, parts: Parts, siblings: string[]): LogSummary {
  const { log, files, rule, indexing } = parts;
  const { start, end, version, records, bytes, headerPart } = log;
  const first = log.parts.find(({ index }) => index.records > 0);
  const firstTime = first ? first.index.firstTime + first.offset : 0n;
  return {
    opening: session.opening,
    edition: session.edition,
    title: logTitle(files),
    folder: dirname(files[0] ?? '.'),
    version,
    records,
    bytes,
    start,
    end,
    base: isEpochTime(firstTime) ? firstTime - (firstTime % SECOND) : 0n,
    hasWallClock: isEpochTime(firstTime) || first?.wallSeconds !== undefined,
    userHeaderSize: headerPart && headerPart.index.dataStart - USER_HEADER_START,
    rule,
    indexing,
    live: session.isLive,
    siblings: siblings.length,
  };
}

/** Opening a log, and arranging its parts. */
export function logsFeature(session: Session): Feature<typeof logsRequests> {
  const { state, reports } = session;
  let offer = { of: '', files: [] as string[] };
  /** Judging reads the files, so it is done anew only when they are others. */
  const offered = (parts: Parts): string[] => {
    const of = `${session.edition} ${parts.log.parts.length} ${parts.siblings.length}`;
    if (parts.indexing !== undefined) return [];
    if (offer.of !== of) offer = { of, files: adjoiningParts(parts) };
    return offer.files;
  };
  state.provide('log', () =>
    session.parts ? summarise(session, session.parts, offered(session.parts)) : null,
  );
  state.provide('parts', () =>
    session.log.parts.map(({ file, index, offset, first }) => ({
      file,
      records: index.records,
      bytes: index.size,
      offset,
      first,
      start: index.firstTime + offset,
    })),
  );

  let lostCount = 0;
  session.on('changed', () => {
    const { parts, isLive } = session;
    if (!parts) return;
    const problems = logProblems(parts, isLive);
    reports.setProblems('log', problems);
    reports.setAnnotations('log', damageAnnotations(parts, isLive));
    const { size } = parts.lost;
    if (size > lostCount)
      reports.notify('error', problems[size - 1].message, problems[size - 1].tip);
    lostCount = size;
  });

  const arrange = (files: string[]): void => {
    session.requireParts().arrange(files);
    session.emit('arranged');
  };
  const add = (files: string[]): void =>
    arrange(sortParts([...new Set([...session.requireParts().files, ...files])]));
  const without = (file: string): string[] =>
    session.requireParts().files.filter((other) => other !== file);

  return {
    handlers: {
      'log.open': ({ paths }) => session.open(paths),
      'log.close': () => session.close(),
      'log.setRule': ({ rule }) =>
        session.requireParts().arrange(session.requireParts().files, rule),
      'log.userHeader': ({ from, count }) =>
        session.log.userHeader()?.slice(from, from + count) ?? new Uint8Array(),
      'parts.add': ({ paths }) => add(findParts(paths).files),
      'parts.addSiblings': () => add(offered(session.requireParts())),
      'parts.remove': ({ file }) => arrange(without(file)),
      'parts.move': ({ file, to }) => {
        const parts = session.requireParts();
        const others = without(file);
        if (others.length === parts.files.length) return;
        parts.arrange([...others.slice(0, to), file, ...others.slice(to)]);
      },
    },
  };
}
