import { existsSync } from 'node:fs';
import { LogdeckError } from '../../../shared/errors';
import type { Workspace } from '../../../shared/workspace/workspace';
import { openLayout } from '../app/open-layout';
import { openMarks } from '../marks/open-marks';
import { openPlots } from '../plots/open-plots';
import { activeProfile } from '../profiles/active-profile';
import { BUILT_IN_PROFILES } from '../profiles/built-in-profiles';
import { activeFilter } from '../filter/active-filter';
import type { Session } from '../../engine/session/session';
import { unpackProfile } from './workspace-files';

export function currentWorkspace(session: Session): Workspace {
  const { choice, text } = activeProfile(session);
  const { filter, columns } = activeFilter(session);
  return {
    profile: choice && { source: choice.source, text: choice.isBuiltIn ? undefined : text },
    filter,
    columns,
    ids: session.filter.ids,
    plots: openPlots(session).plots,
    marks: openMarks(session).all,
    ...openLayout(session).value,
  };
}

/**
 * Sets the open log up as `workspace` says. Only the user's own memory may point at files of this
 * machine. A profile that fails is reported and leaves the rest standing.
 */
export function setUp(session: Session, workspace: Workspace, origin: 'memory' | 'file'): void {
  const { profile, filter, columns, ids, plots, marks, layout, arrangement } = workspace;
  openMarks(session).add(marks);
  useProfile(session, profile, origin);
  activeFilter(session).setColumns(columns);
  activeFilter(session).setFilter(filter);
  session.filter.setIds(ids);
  openPlots(session).set(plots);
  openLayout(session).change({
    layout: { ...openLayout(session).value.layout, ...layout },
    arrangement,
  });
}

function useProfile(
  session: Session,
  profile: Workspace['profile'],
  origin: 'memory' | 'file',
): void {
  const active = activeProfile(session);
  if (!profile) return active.use(undefined);
  const { source, text } = profile;
  const succeeds = (use: () => void): boolean => {
    try {
      use();
      return true;
    } catch (error) {
      session.reports.fail(error);
      return false;
    }
  };
  if (origin === 'memory' && existsSync(source) && succeeds(() => active.use(source))) return;
  succeeds(() => {
    if (text !== undefined) return active.use(unpackProfile(source, text));
    if (BUILT_IN_PROFILES.has(source)) return active.use(source);
    throw new LogdeckError(
      'bad-workspace',
      `The workspace names the profile ${source}, but does not hold its text.`,
      'Choose a profile.',
    );
  });
}
