import type { InputOf } from '../../../shared/api/contract';
import type { profilesRequests } from '../../../shared/api/profiles';
import type { Cursor } from '../../../shared/binlog/cursor';
import { guessChunks } from '../../../shared/formats/chunks/guess-chunks';
import { Body } from '../../../shared/fields/body';
import { LogdeckError } from '../../../shared/errors';
import { certainLayout, findStruct } from '../../../shared/formats/c/find-struct';
import { importHeader } from '../../../shared/formats/c/import-headers';
import type { ProfileEdit } from '../../../shared/profiles/edit-profile';
import type { Profile } from '../../../shared/profiles/profile';

type Input<Name extends keyof typeof profilesRequests> = InputOf<(typeof profilesRequests)[Name]>;

export function fieldEdit(
  record: Cursor,
  { messageName, field }: Input<'profile.addField'>,
  profile?: Profile,
): ProfileEdit {
  const body = new Body(profile?.body ?? [], 0);
  const isInBody =
    body.find(record.payload(), 0, record.size) &&
    field.offset >= body.start &&
    field.offset < body.end;
  if (!isInBody) {
    throw new LogdeckError(
      'usage',
      "These bytes lie outside the record's body, as the profile sets it out.",
      "Select bytes between the protocol's header and its checksum.",
    );
  }
  const offset = field.offset - body.start;
  return { kind: 'field', id: record.id, messageName, field: { ...field, offset } };
}

export function chunksEdit(record: Cursor, name: string): ProfileEdit {
  const chunks = guessChunks(record.payload());
  if (!chunks) throw new LogdeckError('usage', `Record ${record.n} is no chunk stream.`);
  return { kind: 'messages', messages: [{ id: record.id, name, chunks }] };
}

export function structsEdit({
  declarations,
  target,
  ids,
}: Input<'profile.addStructs'>): ProfileEdit {
  const headers = importHeader(declarations, { target });
  const messages = [...new Map(ids)].map(([name, id]) => {
    const struct = findStruct(headers, name);
    const { fields, chunks } = certainLayout(struct);
    return { id, name: struct.name, fields, chunks };
  });
  return { kind: 'messages', messages };
}
