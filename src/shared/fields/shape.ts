import { LogdeckError } from '../errors';
import { formatPath, type PathSteps } from './field-path';
import { suggest } from './suggest';
import type { ValueKind } from './value';

interface Named {
  name: string;
  /** Makes it an array. */
  count?: number | 'varies';
  unit?: string;
  description?: string;
}

export interface ValueShape extends Named {
  kind: ValueKind;
  /** As its definition spells it, such as `u16le`. */
  type?: string;
  /** An enum's labels by value, in decimal. */
  labels?: Record<string, string>;
  /** A bit mask's names by value, in decimal. The value stays a number. */
  flags?: Record<string, string>;
}

interface GroupShape extends Named {
  kind: 'group';
  fields: Shape[];
  /** Where `fields` cannot list them, as for a map or a type that holds itself: the one of a name. */
  unlisted?: (name: string) => Shape | undefined;
}

/** A field as its format names it: what it holds, and nothing of how it is stored. */
export type Shape = ValueShape | GroupShape;

/** The one value that `steps` lead to. They begin with the message's name. Throws `unknown-field`. */
export function valueShapeAt(fields: Shape[], steps: PathSteps): ValueShape {
  let shape: Shape = { name: '', kind: 'group', fields };
  let at = 1;
  const fail = (fault: string, tip?: string) =>
    new LogdeckError('unknown-field', `${formatPath(steps.slice(0, at))} ${fault}.`, tip);
  const example = (step: string | number) => `Write ${formatPath([...steps.slice(0, at), step])}.`;
  while (shape.kind === 'group') {
    const name = steps[at];
    const names: string[] = shape.fields.map((field) => field.name);
    if (names.length === 0 && !shape.unlisted) throw fail('has no fields in this profile');
    if (typeof name !== 'string') throw fail('is a group of fields', example(names[0] ?? 'name'));
    const found: Shape | undefined = shape.fields[names.indexOf(name)] ?? shape.unlisted?.(name);
    if (!found) throw fail(`has no field "${name}"`, suggest(name, names));
    shape = found;
    at++;
    if (shape.count === undefined) continue;
    const index = steps[at];
    if (typeof index !== 'number') throw fail('is an array', example(0));
    if (shape.count !== 'varies' && index >= shape.count) {
      throw fail(`has elements 0 to ${shape.count - 1}`);
    }
    at++;
  }
  if (at < steps.length) throw fail('is a single value, with no parts');
  return shape;
}
