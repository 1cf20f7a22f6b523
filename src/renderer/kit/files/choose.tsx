import type { FileChoice } from '../../../shared/api/desktop';
import { call } from '../engine/call';
import { useEngine } from '../engine/state';
import { desktop } from '../engine/transport';
import { showDialog } from '../controls/dialogs';
import { FileChooser } from './FileChooser';

export const LOG_FILTER = { name: 'PIP logs', extensions: ['binlog'] };

/** The system's file dialog, or in a browser our own. Gives no path if the user cancels. */
export async function choose(choice: FileChoice): Promise<string[]> {
  const full = { ...choice, start: choice.start ?? useEngine.getState().place.folder };
  if (desktop) return call('desktop.choose', full);
  let chosen: string[] = [];
  await showDialog(<FileChooser choice={full} onChosen={(paths) => (chosen = paths)} />);
  return chosen;
}

/** A path beside `file` that ends in `suffix`. By default `file` is what the user opened. */
export function pathBeside(suffix: string, file?: string): string {
  return (file ?? useEngine.getState().place.file).replace(/\.\w+$/, '') + suffix;
}

/** Asks where to write, suggesting `start`. Replacing a file has been confirmed. */
export async function chooseOutput(
  title: string,
  start: string,
  filters = [LOG_FILTER],
): Promise<{ file: string; force: true } | undefined> {
  const [file] = await choose({ kind: 'save', title, start, filters });
  return file ? { file, force: true } : undefined;
}
