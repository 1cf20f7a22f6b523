import { LogdeckError } from '../../errors';
import { MAX_PROFILE_BYTES } from '../../limits';
import type { Field } from '../struct/field';
import { CParser } from './c-parser';
import { CTokens } from './c-tokens';
import type { CTarget, CType } from './c-types';
import { preprocess } from './preprocess';

export interface CStruct {
  name: string;
  /** Its `sizeof`. */
  size: number;
  fields: Field[];
  /** Whether another struct holds it, which makes it less likely to be a message. */
  isMember: boolean;
}

/**
 * The structs and unions of C or C++ declarations, in order, as fields at their offsets.
 * A declaration that cannot be read is left out and given to `onFault`; with nothing else, it is thrown.
 */
export function importC(
  source: string,
  target: CTarget = 'linux64',
  onFault?: (fault: LogdeckError) => void,
): CStruct[] {
  if (source.length > MAX_PROFILE_BYTES) {
    throw new LogdeckError(
      'limit',
      `C declarations have a limit of ${MAX_PROFILE_BYTES / 2 ** 20} MiB.`,
    );
  }
  const parser = new CParser(new CTokens(preprocess(source)), target);
  const faults = parser.file();
  // Of a tag and its typedef, the typedef comes later, and is the name that people use.
  const names = new Map<CType, string>();
  for (const [name, type] of parser.types) if (!type.dimensions) names.set(type, name);
  const held = new Set(
    [...names.keys()].flatMap(({ shape }) => shape.fields ?? []).map(({ fields }) => fields),
  );
  const structs = [...names].flatMap(
    ([
      {
        size,
        shape: { fields },
      },
      name,
    ]) => (fields?.length ? [{ name, size, fields, isMember: held.has(fields) }] : []),
  );
  if (structs.length > 0) {
    for (const fault of faults) onFault?.(fault);
    return structs;
  }
  const tip = 'Paste declarations such as: struct Status { int32_t mode; float speed; };';
  throw faults[0] ?? new LogdeckError('c', 'The text declares no struct with members.', tip);
}
