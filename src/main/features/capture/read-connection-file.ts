import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { type Config, type ConfigText, readConfig } from '../../../shared/devices/config-entries';
import {
  choicesOf,
  type Connection,
  type ConnectionChoices,
  connectionOf,
} from '../../../shared/devices/connection-file';
import { LogdeckError } from '../../../shared/errors';
import { readLegacyText } from '../../engine/files/read-text';

const MAX_CONNECTION_FILE_BYTES = 1024 * 1024;

export interface ConnectionOptions {
  /** Takes only the keys under this prefix. */
  section?: string;
  /** Of lines that are not Unicode, such as `windows-1251`. Without one, it is guessed. */
  codePage?: string;
}

/** Beside the file that includes it, or else in the working folder. */
function findIncluded(name: string, from: string): string {
  const paths = [name, name.replaceAll('\\', '/')];
  const beside = paths.map((path) => (isAbsolute(path) ? path : join(dirname(from), path)));
  const found = [...beside, ...paths].find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
  if (found === undefined) throw new LogdeckError('ENOENT', `there is no file ${beside[0]}.`);
  return found;
}

function readConfigFile(file: string, codePage?: string): Config {
  const read = (path: string): ConfigText => ({
    file: path,
    ...readLegacyText(path, MAX_CONNECTION_FILE_BYTES, codePage),
  });
  /** A file keeps the name that it was first reached by, so that a circle of includes shows. */
  const names = new Map<string, string>();
  return readConfig(read(file), (name, from) => {
    if (names.size === 0 && statSync(file).isFile()) names.set(realpathSync(file), file);
    const found = findIncluded(name, from);
    const real = realpathSync(found);
    if (!names.has(real)) names.set(real, found);
    return read(names.get(real)!);
  });
}

export function readConnectionFile(file: string, options: ConnectionOptions = {}): Connection {
  return connectionOf(readConfigFile(file, options.codePage), options.section);
}

export function readConnectionChoices(file: string): ConnectionChoices {
  return choicesOf(readConfigFile(file));
}
