import { LogdeckError } from '../../errors';
import { NameTaker, spellableName } from '../../fields/distinct-names';
import { suggest } from '../../fields/suggest';
import { isScalar, MAX_FIELD_NUMBER, type ProtoField, type ProtoType } from './types';

/** A field whose `type` is as it was written, within the message or package `scope`. */
export interface DeclaredField extends ProtoField {
  scope: string;
  /** For the start of a mistake's message. */
  place: () => string;
}

interface DeclaredType extends ProtoType {
  fields?: DeclaredField[];
}

export const qualified = (scope: string, name: string): string =>
  scope ? `${scope}.${name}` : name;

/** The types of some `.proto` files or descriptors, by their full names. */
export class TypeCatalog {
  private readonly types = new Map<string, DeclaredType>();
  private readonly extensions: { extended: string; field: DeclaredField }[] = [];

  /** Said of a type that is missing. */
  tip?: string;

  has(name: string): boolean {
    return this.types.has(name);
  }

  addMessage(name: string, fields: DeclaredField[]): void {
    this.types.set(name, { name, fields });
  }

  /** Of several labels for one value, the first counts. */
  addEnum(name: string, values: [label: string, value: number][]): void {
    const labels: Record<string, string> = {};
    for (const [label, value] of values) labels[value] ??= label;
    this.types.set(name, { name, enum: labels });
  }

  extend(extended: string, field: DeclaredField): void {
    this.extensions.push({ extended, field });
  }

  /** The full name of the one message whose name is, or ends in, `name`. */
  find(name: string): string {
    const all = [...this.types.values()].flatMap((type) => (type.fields ? type.name : []));
    const exact = name.replace(/^\./, '');
    const found = all.includes(exact) ? [exact] : all.filter((one) => one.endsWith(`.${name}`));
    if (found.length === 1) return found[0];
    const known = name.includes('.') ? all : all.map((one) => one.replace(/^.*\./, ''));
    throw found.length > 1
      ? new LogdeckError('profile', `${name} may be ${found.join(' or ')}.`, 'Give its full name.')
      : new LogdeckError('profile', `There is no message type ${name}.`, suggest(name, known));
  }

  /** A message and all that it uses. A mistake in any other type does no harm. */
  typesOf(root: string): ProtoType[] {
    const added = new Map<string | undefined, DeclaredField[]>();
    for (const { extended, field } of this.extensions) {
      const name = this.resolve(extended, field.scope);
      if (!added.has(name)) added.set(name, []);
      added.get(name)?.push(field);
    }
    const used = new Set([root]);
    const types: ProtoType[] = [];
    for (const name of used) {
      const type = this.types.get(name) ?? { name };
      const declared = type.fields && [...type.fields, ...(added.get(name) ?? [])];
      const fields = declared && this.resolved(declared);
      for (const field of fields ?? []) if (!isScalar(field.type)) used.add(field.type);
      types.push(fields ? { name, fields } : type);
    }
    return types;
  }

  private resolved(fields: DeclaredField[]): ProtoField[] {
    const [names, numbers] = [new NameTaker(), new Set<number>()];
    return fields.map(({ scope, place, implicit, ...field }) => {
      const { number } = field;
      const fail = (fault: string, tip?: string) =>
        new LogdeckError('profile', `${place()}: ${fault}.`, tip);
      const type = isScalar(field.type) ? field.type : this.resolve(field.type, scope);
      if (type === undefined) throw fail(`There is no type ${field.type}`, this.tip);
      if (number < 1 || number > MAX_FIELD_NUMBER || numbers.has(number))
        throw fail(`${field.name} cannot have the number ${number}`);
      numbers.add(number);
      const isSingle = !field.repeated && !field.mapKey && !field.oneof;
      const isImplicit = implicit && isSingle && !this.types.get(type)?.fields;
      const name = names.take(spellableName(field.name));
      return { ...field, name, type, ...(isImplicit && { implicit }) };
    });
  }

  /** From the innermost scope outwards. A leading dot starts at the top. */
  private resolve(name: string, scope: string): string | undefined {
    const scopes = name.startsWith('.') ? [] : scope.split('.');
    for (let depth = scopes.length; depth >= 0; depth--) {
      const full = qualified(scopes.slice(0, depth).join('.'), name.replace(/^\./, ''));
      if (this.types.has(full)) return full;
    }
    return undefined;
  }
}
