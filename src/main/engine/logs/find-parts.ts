import { readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readFileHeader } from '../../../shared/binlog/format';
import { familyOf, sortParts } from '../../../shared/binlog/part-name';
import { hasCode, LogdeckError, toFailure, type Failure } from '../../../shared/errors';
import { onFile } from '../files/file-error';
import { withFileSource } from '../files/file-source';

export function logsInFolder(folder: string): string[] {
  return onFile('read', folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.binlog$/i.test(entry.name))
    .map((entry) => join(folder, entry.name));
}

/** Every part of the set that `file` belongs to, in order, itself included. */
export function familyParts(file: string): string[] {
  const family = familyOf(file);
  return sortParts(logsInFolder(dirname(file)).filter((other) => familyOf(other) === family));
}

/**
 * The parts that files and folders stand for, in order. A file that is not a log is an error when
 * it was named; an empty one, or a stranger in a folder, is left out if anything else remains.
 */
export function findParts(paths: readonly string[]): { files: string[]; skipped: Failure[] } {
  const wasNamed = new Map<string, boolean>();
  for (const path of paths.map((path) => resolve(path))) {
    const stats = onFile('open', path, () => statSync(path));
    if (stats.isDirectory()) {
      for (const file of logsInFolder(path)) wasNamed.set(file, wasNamed.get(file) ?? false);
    } else if (stats.isFile()) {
      wasNamed.set(path, true);
    } else {
      throw new LogdeckError('not-a-file', `${path} is a pipe or a device, not a log file.`);
    }
  }
  const files: string[] = [];
  const errors: unknown[] = [];
  for (const file of sortParts([...wasNamed.keys()])) {
    try {
      withFileSource(file, (source) => readFileHeader(source, file));
      files.push(file);
    } catch (error) {
      if (wasNamed.get(file) && !hasCode(error, 'empty')) throw error;
      errors.push(error);
    }
  }
  if (files.length > 0) return { files, skipped: errors.map(toFailure) };
  throw (
    errors[0] ?? new LogdeckError('no-logs', `There is no .binlog file in ${paths.join(', ')}.`)
  );
}

/** The parts that have been started after `last` in its set, once they hold anything. */
export function partsAfter(last: string): string[] {
  const family = familyParts(last);
  const later = family.includes(last) ? family.slice(family.indexOf(last) + 1) : [];
  return later.filter((file) => statSync(file, { throwIfNoEntry: false })?.size);
}

export function namesFolder(paths: readonly string[]): boolean {
  return paths.some((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
}
