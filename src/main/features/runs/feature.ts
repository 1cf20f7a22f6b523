import { existsSync } from 'node:fs';
import type { runsRequests } from '../../../shared/api/runs';
import { LogdeckError } from '../../../shared/errors';
import { markPlacer, type Mark } from '../../../shared/marks/mark';
import type { Nanos } from '../../../shared/time';
import { logTitle } from '../../engine/logs/title';
import type { Feature } from '../../engine/session/feature';
import { Session } from '../../engine/session/session';
import { ImportedLogs } from '../convert/imported-logs';
import { otherRuns } from '../plots/other-runs';
import { activeProfile } from '../profiles/active-profile';
import { memoryFile, readWorkspace, workspaceBeside } from '../workspace/workspace-files';

/** Those that it would be opened with. */
function marksOf(other: Session): Mark[] {
  const [firstPart] = other.requireParts().files;
  const file = [memoryFile(firstPart), workspaceBeside(firstPart)].find(existsSync);
  try {
    return file ? readWorkspace(file).marks : [];
  } catch (error) {
    other.reports.fail(error);
    return [];
  }
}

/** Other logs, laid over the open one in its plots. */
export function runsFeature(session: Session): Feature<typeof runsRequests> {
  const { state, jobs, tasks } = session;
  const runs = otherRuns(session);
  state.provide('runs', () =>
    runs.all.map(({ key, title, offset, by, marks, session: { log } }) => {
      const place = markPlacer(log);
      const placed = marks.map((mark) => ({ time: place(mark).time, note: mark.note }));
      return {
        key,
        title,
        offset,
        by,
        start: log.start,
        marks: placed.sort((a, b) => Number(a.time - b.time)),
      };
    }),
  );
  runs.on('changed', () => state.touch('runs'));

  const firstMatch = async (of: Session, where: string): Promise<Nanos> => {
    const { parts, files } = of.requireWholeLog();
    const selection = { where, profile: activeProfile(session).decoder?.profile };
    const time = await tasks.run('Lining up the runs', (control) =>
      jobs.run('plots', 'firstMatch', { parts, selection }, control),
    );
    if (time !== undefined) return time;
    throw new LogdeckError('usage', `No record of ${logTitle(files)} passes this filter.`);
  };

  return {
    handlers: {
      'runs.add': async ({ paths }) => {
        session.requireParts();
        const { opening } = session;
        const other = new Session(jobs, session.settings);
        other.reports.forwardTo(session.reports);
        const imports = new ImportedLogs(other);
        other.setImporter((paths) => imports.logsFor(paths));
        try {
          await tasks.run('Opening the other run', ({ signal }) => {
            signal.addEventListener('abort', () => void other.tasks.cancelAll());
            return other.open(paths);
          });
          if (!session.parts || session.opening !== opening) return await other.end();
          runs.add(other, logTitle(paths), marksOf(other));
        } catch (error) {
          await other.end();
          throw error;
        }
      },
      'runs.remove': ({ key }) => runs.remove(key),
      'runs.lineUp': ({ key, at }) => runs.lineUp(key, at),
      'runs.lineUpAtMatch': async ({ key, filter }) => {
        const other = runs.named(key).session;
        const offset = (await firstMatch(session, filter)) - (await firstMatch(other, filter));
        runs.lineUp(key, { offset, by: `at the first ${filter}` });
      },
    },
  };
}
