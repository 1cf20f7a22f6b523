import { z } from 'zod';
import type { Failure } from '../errors';
import { request } from './contract';
import { count, none, path } from './schemas';
import { settingsFields, type Settings } from './settings';

export interface Task {
  id: number;
  label: string;
  fraction: number;
}

/** A passing message, kept until it is dismissed so that a window that reloads still shows it. */
export interface Notice extends Omit<Failure, 'code'> {
  id: number;
  kind: 'info' | 'warning' | 'error';
}

export interface FolderListing {
  folder: string;
  parent?: string;
  separator: string;
  entries: { name: string; isFolder: boolean; size: number }[];
  /** Entries beyond those listed. */
  more: number;
}

export interface AppState {
  tasks: Task[];
  notices: Notice[];
  settings: Omit<Settings, 'recent'>;
  recent: { title: string; folder: string; openedAt: number }[];
  /** Where file dialogs start, and the name that the open log has or would have there. */
  place: { folder: string; file: string };
}

export const appRequests = {
  'tasks.cancel': request(z.object({ id: count })),
  'notices.dismiss': request(z.object({ id: count })),
  'settings.update': request(z.object(settingsFields).partial()),
  'recent.open': request(z.object({ openedAt: z.number() })),
  'recent.clear': request(none),
  /** For the browser's file chooser. A file stands for its folder. */
  'files.list': request(z.object({ folder: path.optional() })).replies<FolderListing>(),
};
