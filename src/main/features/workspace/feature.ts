import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { workspaceRequests } from '../../../shared/api/workspace';
import { toFailure } from '../../../shared/errors';
import { formatWorkspace } from '../../../shared/workspace/workspace';
import { saveFile, writeWhole } from '../../engine/files/output';
import { openLayout } from '../app/open-layout';
import { openMarks } from '../marks/open-marks';
import { openPlots } from '../plots/open-plots';
import { activeProfile } from '../profiles/active-profile';
import { activeFilter } from '../filter/active-filter';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { currentWorkspace, setUp } from './set-up';
import { memoryFile, readWorkspace, workspaceBeside } from './workspace-files';

/** Brings back what was set up around a log when it is opened again, and hands that to others as a file. */
export function workspaceFeature(session: Session): Feature<typeof workspaceRequests> {
  const { reports } = session;
  /** Where the open log is remembered, and what it would come back as. */
  let memory: { file: string; text: string } | undefined;

  const remember = (): void => {
    if (!memory) return;
    const text = formatWorkspace(currentWorkspace(session));
    if (text === memory.text) return;
    try {
      saveFile(memory.file, text);
      memory.text = text;
    } catch (error) {
      const tip = 'Marks and plots will not come back unless you save the workspace as a file.';
      reports.notify('error', toFailure(error).message, tip);
    }
  };

  const recall = (file: string): boolean => {
    try {
      setUp(session, readWorkspace(file), 'memory');
      return true;
    } catch (error) {
      const aside = `${file}.${Date.now()}.unreadable`;
      renameSync(file, aside);
      reports.notify('warning', toFailure(error).message, `It is kept as ${aside}.`);
      return false;
    }
  };

  const takeUp = (file: string): void => {
    try {
      if (existsSync(file)) setUp(session, readWorkspace(file), 'file');
    } catch (error) {
      reports.fail(error);
    }
  };

  session.on('opened', () => {
    try {
      const [firstPart] = session.requireParts().files;
      const file = memoryFile(firstPart);
      const isRecalled = existsSync(file) && recall(file);
      if (!isRecalled) takeUp(workspaceBeside(firstPart));
      memory = { file, text: formatWorkspace(currentWorkspace(session)) };
    } catch (error) {
      reports.fail(error);
    }
  });
  // Closing clears the parts one by one. By the time that this runs, there is no memory to spoil.
  const rememberSoon = (): void => queueMicrotask(remember);
  const forget = (): void => (memory = undefined);
  session.on('closing', forget);
  session.on('filtered', (restarted) => restarted && rememberSoon());
  for (const part of [activeProfile, activeFilter, openPlots, openMarks, openLayout])
    part(session).on('changed', rememberSoon);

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
      },
    },
    close: forget,
  };
}
