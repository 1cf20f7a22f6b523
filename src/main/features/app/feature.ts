import { dirname, extname, resolve } from 'node:path';
import type { appRequests } from '../../../shared/api/app';
import { storedFiles } from '../../engine/files/stored-file';
import { logTitle } from '../../engine/logs/title';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { listFolder } from './list-folder';
import { openLayout } from './open-layout';
import { userPlace } from './user-place';

const MAX_RECENT = 10;
/** Saving waits for the disk, which would hold up a log's first rows. */
const SAVE_RECENT_AFTER_MS = 1000;
/** The slices that come from files which all windows share. */
const USERS_LISTS = [
  'filterHistory',
  'profileChoices',
  'captureSetups',
  'replayDevices',
  'remoteForms',
] as const;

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

  /** What the user has named, and the parts that this came to. */
  let opened = { paths: [] as string[], files: new Set<string>() };
  let listed: string[] = [];
  state.provide('place', () => userPlace(session, opened.paths));

  const list = (paths: string[], replaced: string[] = []): void => {
    const others = settings.value.recent.filter(
      (log) => ![paths.join(), replaced.join()].includes(log.paths.join()),
    );
    listed = paths;
    const title = logTitle(session.requireParts().files);
    const recent = [{ paths, title, openedAt: Date.now() }, ...others].slice(0, MAX_RECENT);
    settings.hold({ recent });
    unsaved ??= setTimeout(saveRecent, SAVE_RECENT_AFTER_MS);
  };
  session.on('opened', (paths) => {
    opened = {
      paths: paths.map((path) => resolve(path)),
      files: new Set(session.requireParts().files),
    };
    list(opened.paths);
    reports.dismissErrors();
    state.touch('place');
  });
  session.on('arranged', () => {
    const { files } = session.requireParts();
    const added = files.filter((file) => !opened.files.has(file));
    const hasAll = files.length - added.length === opened.files.size;
    list(hasAll ? [...opened.paths, ...added] : [...files], listed);
  });

  const showUsersLists = (): void => state.touch(...USERS_LISTS);
  storedFiles.on('saved', showUsersLists);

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
    close() {
      storedFiles.off('saved', showUsersLists);
      saveRecent();
    },
  };
}
