import type { PathSteps } from '../fields/field-path';
import type { Field, Members } from '../formats/struct/field';
import type { Profile } from './profile';

/** A field, and where it is written in its message or group. */
export interface FieldStep {
  field: Field;
  siblings: Field[];
  list: keyof Members;
  key: string | number;
}

/** From a message down to the field at `steps`. None for a field that its format finds in the data. */
export function fieldTrail(
  profile: Profile,
  [message, ...steps]: PathSteps,
): FieldStep[] | undefined {
  let members: Members | undefined = profile.messages.find(({ name }) => name === message);
  const trail: FieldStep[] = [];
  for (const name of steps.filter((step) => typeof step === 'string')) {
    const list: keyof Members = members?.chunks ? 'chunks' : 'fields';
    const entries: [string, Field][] = Object.entries(members?.[list] ?? []);
    const found = entries.find(([, field]) => field.name === name);
    if (!found) return undefined;
    const [key, field] = found;
    const siblings = entries.map(([, sibling]) => sibling);
    trail.push({ field, siblings, list, key: list === 'fields' ? Number(key) : key });
    members = field;
  }
  return trail.length > 0 ? trail : undefined;
}
