import type { Shape, ValueShape } from '../../fields/shape';
import { MAX_FIELDS, MAX_NESTING } from '../../limits';

/** A field of a schema whose types refer to each other by name. */
export interface Member extends Pick<Shape, 'name' | 'count'> {
  /** A type's name, or a value. */
  holds: string | Pick<ValueShape, 'kind' | 'type' | 'labels'>;
  /** It holds one for each key, and the records say which keys there are. */
  isMap?: boolean;
}

/**
 * The fields of a type. One that holds itself has no end, and a few types can multiply to millions
 * of fields, so from there on they are found when a path names them.
 */
export function typeShapes(root: string, membersOf: (type: string) => Member[]): Shape[] {
  let room = MAX_FIELDS;

  const listed = (type: string, outer: string[]): Shape[] => {
    const members = membersOf(type);
    room -= members.length;
    return members.map((member) => shapeOf(member, [...outer, type]));
  };

  const shapeOf = ({ name, count, holds, isMap }: Member, outer?: string[]): Shape => {
    const group = { name, count, kind: 'group' as const, fields: [] };
    if (isMap) return { ...group, unlisted: (key) => shapeOf({ name: key, holds }) };
    if (typeof holds !== 'string') return { name, count, ...holds };
    if (outer && room > 0 && outer.length < MAX_NESTING && !outer.includes(holds)) {
      return { ...group, fields: listed(holds, outer) };
    }
    const unlisted = (wanted: string): Shape | undefined => {
      const member = membersOf(holds).find((each) => each.name === wanted);
      return member && shapeOf(member);
    };
    return { ...group, unlisted };
  };

  return listed(root, []);
}
