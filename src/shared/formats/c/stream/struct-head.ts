import type { Target } from '../model/targets';
import { integerOf, type RecordType } from '../model/types';

/**
 * The struct as far as its last member, if that is the string or container `name`: what
 * `sizeof(v) - sizeof(v.name)` bytes of it hold, unless it is aligned to more than a pointer.
 */
export function structHead(
  record: RecordType,
  name: string,
  target: Target,
): RecordType | undefined {
  const { members, bases } = record;
  const [last, base] = [members.at(-1), bases.at(-1)];
  if (record.packed || record.isUnion) return undefined;
  if (!last) {
    const type = base && structHead(base.type, name, target);
    return type && { ...record, bases: bases.with(-1, { ...base, type }) };
  }
  if (last.name !== name || !/string|list|map/.test(last.type.kind)) return undefined;
  // The padding before the container is written too.
  const type = { ...integerOf(false, target.pointer, target), size: 0 };
  return { ...record, members: members.with(-1, { ...last, name: undefined, type }) };
}
