import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { workspaceRequests } from '../../../shared/api/workspace';
import { formatWorkspace } from '../../../shared/workspace/workspace';
import { writeWhole } from '../../engine/files/output';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { openLayout } from '../app/open-layout';
import { activeFilter } from '../filter/active-filter';
import { openMarks } from '../marks/open-marks';
import { openPlots } from '../plots/open-plots';
import { activeProfile } from '../profiles/active-profile';
import { LogMemory } from './log-memory';
import { ProfileMemory } from './profile-memory';
import { currentWorkspace, setUp } from './set-up';
import { UndoHistory } from './undo-history';
import { readWorkspace } from './workspace-files';

/** What is set up around a log: it comes back, can be undone, and goes to others as a file. */
export function workspaceFeature(session: Session): Feature<typeof workspaceRequests> {
  const { reports, state } = session;
  const ofProfile = new ProfileMemory(session);
  let open: { memory: LogMemory; history: UndoHistory } | undefined;
  state.provide('history', () => open?.history.state ?? {});

  /** Whatever goes wrong with keeping things, the log is still to be seen. */
  const reporting = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      reports.fail(error);
    }
  };

  let isDue = false;
  const keep = (): void => {
    if (open) reporting(() => ofProfile.follow());
    isDue = false;
    open?.history.record();
    open?.memory.save();
    state.touch('history');
  };
  // All that one request changes is one step. So is closing, after which nothing is kept.
  const keepSoon = (): void => {
    if (!isDue) queueMicrotask(keep);
    isDue = true;
  };
  const leave = (): void => {
    if (open) reporting(() => [open?.memory.notePlace(), ofProfile.noteDevice()]);
    open = undefined;
    state.touch('history');
  };

  session.on('opened', (paths) =>
    reporting(() => {
      open = { memory: new LogMemory(session, paths), history: new UndoHistory(session) };
      ofProfile.settle();
    }),
  );
  session.on('indexed', () => {
    if (open?.memory.isRecalled === false) reporting(() => ofProfile.recognise());
    else reporting(() => ofProfile.noteDevice());
  });
  session.on('arranged', () => reporting(() => open?.memory.followParts()));
  // Before the others clear what they hold.
  session.prependListener('closing', leave);
  session.on('filtered', (restarted) => restarted && keepSoon());
  for (const part of [activeProfile, activeFilter, openPlots, openMarks, openLayout])
    part(session).on('changed', keepSoon);

  const move = (step: -1 | 1): void => {
    const { source } = activeProfile(session).choice ?? {};
    open?.history.move(step);
    if (source !== activeProfile(session).choice?.source) ofProfile.settle();
  };

  return {
    handlers: {
      'workspace.save': (output) => {
        const { files } = session.requireParts();
        const workspace = currentWorkspace(session);
        const profile = workspace.profile && {
          ...workspace.profile,
          source: basename(workspace.profile.source),
        };
        writeWhole(output, files, (temporary) =>
          writeFileSync(temporary, formatWorkspace({ ...workspace, profile })),
        );
      },
      'workspace.open': ({ file }) => {
        session.requireParts();
        setUp(session, readWorkspace(file), 'file');
        ofProfile.settle();
      },
      'history.undo': () => move(-1),
      'history.redo': () => move(1),
    },
    close: leave,
  };
}
