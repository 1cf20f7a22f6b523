import { LogdeckError } from '../../errors';
import { suggest } from '../../fields/suggest';
import {
  formatRemark,
  type Headers,
  type HeaderStruct,
  type Remark,
  type StructLayout,
} from './headers';

/** The struct that a user means by `Fix` or `gps::Fix`. */
export function findStruct({ structs }: Headers, name: string): HeaderStruct {
  const matches = (test: (qualified: string) => boolean) =>
    structs.filter(({ qualifiedNames }) => qualifiedNames.some(test));
  const found = [
    matches((qualified) => qualified === name.replace(/^::/, '')),
    matches((qualified) => qualified.endsWith(`::${name}`)),
    structs.filter((struct) => struct.name === name),
  ].find(({ length }) => length > 0);
  if (!found) {
    const names = structs.map(({ qualifiedNames }) => qualifiedNames[0]);
    throw new LogdeckError('usage', `The header has no struct ${name}.`, suggest(name, names));
  }
  if (found.length === 1) return found[0];
  const places = found.map(
    ({ qualifiedNames, file, line }) => `${qualifiedNames[0]} (${file}, line ${line})`,
  );
  const tip = 'Write its qualified name, or give only the file that is meant.';
  throw new LogdeckError('c', `${name} could be ${places.slice(0, 8).join(' or ')}.`, tip);
}

/** Says a fault or a warning together with the struct that it is about. */
export function aboutStruct({ qualifiedNames }: HeaderStruct, said: Remark): string {
  return formatRemark({ ...said, message: `${qualifiedNames[0]}: ${said.message}` });
}

/** Throws the fault of a struct that cannot be laid out for certain. */
export function certainLayout(struct: HeaderStruct): StructLayout {
  const { layout, fault } = struct;
  if (layout) return layout;
  throw new LogdeckError('c', aboutStruct(struct, fault!), fault!.tip);
}
