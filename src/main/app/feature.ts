import { dirname, resolve } from 'node:path';
import type { appRequests } from '../../shared/api/app';
import type { Settings } from '../../shared/api/settings';
import { logTitle } from '../logs/title';
import type { Feature } from '../session/feature';
import type { Session } from '../session/session';
import { listFolder } from './list-folder';

const MAX_RECENT = 10;

/** What is there with or without a log: settings, recent logs, tasks and notices. */
export function appFeature(session: Session): Feature<typeof appRequests> {
  const { state, settings, reports } = session;
  state.provide('settings', () => {
    const { theme, layout, window } = settings.value;
    return { theme, layout, window };
  });
  state.provide('recent', () =>
    settings.value.recent.map(({ title, paths, openedAt }) => ({
      title,
      folder: /\.binlog$/i.test(paths[0]) ? dirname(paths[0]) : paths[0],
      openedAt,
    })),
  );

  // Settings that cannot be saved still hold until the app is closed.
  const update = (changes: Partial<Settings>): void => {
    try {
      settings.update(changes);
    } catch (error) {
      reports.fail(error);
    }
    state.touch('recent' in changes ? 'recent' : 'settings');
  };

  session.on('opened', (opened) => {
    const paths = opened.map((path) => resolve(path));
    const others = settings.value.recent.filter((log) => log.paths.join() !== paths.join());
    const title = logTitle(session.requireParts().files);
    update({ recent: [{ paths, title, openedAt: Date.now() }, ...others].slice(0, MAX_RECENT) });
  });

  return {
    handlers: {
      'tasks.cancel': ({ id }) => session.tasks.cancel(id),
      'notices.dismiss': ({ id }) => reports.dismiss(id),
      'settings.update': update,
      'recent.open': async ({ openedAt }) => {
        const log = settings.value.recent.find((log) => log.openedAt === openedAt);
        if (log) await session.open(log.paths);
      },
      'recent.clear': () => update({ recent: [] }),
      'files.list': ({ folder }) => listFolder(folder ?? process.cwd()),
    },
  };
}
