import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { LogdeckError } from '../../../shared/errors';
import { type Protos, readProtos } from '../../../shared/formats/protobuf/read-proto';
import { MAX_PROFILE_BYTES } from '../../../shared/limits';
import { editProfile, EMPTY_PROFILE } from '../../../shared/profiles/edit-profile';
import { protoMessages, type TypeChoice } from '../../../shared/profiles/proto-messages';
import { onFile } from '../../engine/files/file-error';
import { readLegacyText } from '../../engine/files/read-text';

/** The files and all that they import. */
const MAX_TOTAL_BYTES = 4 * MAX_PROFILE_BYTES;

export interface ProtoOptions {
  /** Where imports are looked for first. */
  includeFolders?: string[];
  /** Each message is sent after its size, as a varint. */
  delimited?: boolean;
}

const real = (file: string): string => onFile('read', file, () => realpathSync(file));

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/**
 * An import is looked for in `includeFolders`, among `files` by its path, beside and above the file
 * that has it, and last among `files` by its name alone, since an upload has lost its folders.
 */
export function openProtos(files: string[], includeFolders: string[] = []): Protos {
  const [named, folders] = [files.map(real), includeFolders.map(real)];
  let size = 0;
  return readProtos(named, {
    read(file) {
      const { text } = readLegacyText(file, MAX_PROFILE_BYTES);
      if ((size += text.length) <= MAX_TOTAL_BYTES) return text;
      const limit = `${MAX_TOTAL_BYTES / 2 ** 20} MiB`;
      throw new LogdeckError(
        'limit',
        `With their imports, the files are over the limit of ${limit}.`,
      );
    },
    find(name, file) {
      const others = named.filter((one) => one !== file);
      const found = [
        ...folders.map((folder) => join(folder, name)),
        ...others.filter((one) => one.endsWith(join(sep, name))),
        ...foldersAbove(file).map((folder) => join(folder, name)),
        ...others.filter((one) => basename(one) === basename(name)),
      ].find(isFile);
      return found && real(found);
    },
  });
}

/** A profile's text, which needs no other file. */
export function profileFromProtos(
  files: string[],
  choices: TypeChoice[],
  { includeFolders, delimited }: ProtoOptions,
): { text: string; warnings: string[] } {
  const { catalog, messages: types, warnings } = openProtos(files, includeFolders);
  if (choices.length === 0) {
    const tip = `Write ${types[0] ?? 'TYPE'}=7. The files have ${types.slice(0, 20).join(', ') || 'no message'}.`;
    throw new LogdeckError('usage', 'Say which type the records of which ids hold.', tip);
  }
  const messages = protoMessages(catalog, choices, delimited);
  const start = EMPTY_PROFILE + (delimited ? 'framing: { mode: varint }\n' : '');
  return { text: editProfile(start, { kind: 'messages', messages }), warnings };
}
