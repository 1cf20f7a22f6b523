import { dirname, extname, resolve } from 'node:path';
import type { appRequests } from '../../../shared/api/app';
import { logTitle } from '../../engine/logs/title';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { listFolder } from './list-folder';
import { openLayout } from './open-layout';

const MAX_RECENT = 10;
/** Saving waits for the disk, which would hold up a log's first rows. */
const SAVE_RECENT_AFTER_MS = 1000;

/** What is there with or without a log: settings, recent logs, tasks and notices. */
export function appFeature(session: Session): Feature<typeof appRequests> {
  const { state, settings, reports } = session;
  const layout = openLayout(session);
  state.provide('settings', () => {
    const { theme, window } = settings.value;
    return { theme, window, ...layout.value };
  });
  state.provide('recent', () =>
    settings.value.recent.map(({ title, paths, openedAt }) => ({
      title,
      folder: extname(paths[0]) ? dirname(paths[0]) : paths[0],
      openedAt,
    })),
  );

  let unsaved: NodeJS.Timeout | undefined;
  const saveRecent = (): void => {
    if (!unsaved) return;
    clearTimeout(unsaved);
    unsaved = undefined;
    session.updateSettings({ recent: settings.value.recent });
  };

  session.on('opened', (opened) => {
    const paths = opened.map((path) => resolve(path));
    const others = settings.value.recent.filter((log) => log.paths.join() !== paths.join());
    const title = logTitle(session.requireParts().files);
    const recent = [{ paths, title, openedAt: Date.now() }, ...others].slice(0, MAX_RECENT);
    settings.hold({ recent });
    unsaved ??= setTimeout(saveRecent, SAVE_RECENT_AFTER_MS);
  });

  return {
    handlers: {
      'tasks.cancel': ({ id }) => session.tasks.cancel(id),
      'notices.dismiss': ({ id }) => reports.dismiss(id),
      'settings.update': (changes) => {
        layout.change(changes);
        session.updateSettings(changes);
      },
      'recent.open': async ({ openedAt }) => {
        const log = settings.value.recent.find((log) => log.openedAt === openedAt);
        if (log) await session.open(log.paths);
      },
      'recent.clear': () => session.updateSettings({ recent: [] }),
      'files.list': ({ folder }) => listFolder(folder ?? process.cwd()),
    },
    close: saveRecent,
  };
}
