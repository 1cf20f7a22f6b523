import { LogdeckError } from '../../errors';
import { fieldsToJson } from '../../fields/to-json';
import { protobufFormat } from './format';
import { type DeclaredField, qualified, TypeCatalog } from './type-catalog';
import type { ProtoType } from './types';

/** What we use of `descriptor.proto`: each field's number, and its type, with `[]` if it repeats. */
const DESCRIPTOR: Record<string, Record<string, [number, string]>> = {
  Set: { files: [1, 'File[]'] },
  File: {
    package: [2, 'string'],
    messages: [4, 'Message[]'],
    enums: [5, 'Enum[]'],
    extensions: [7, 'Field[]'],
    options: [8, 'FileOptions'],
    syntax: [12, 'string'],
  },
  Message: {
    name: [1, 'string'],
    fields: [2, 'Field[]'],
    messages: [3, 'Message[]'],
    enums: [4, 'Enum[]'],
    extensions: [6, 'Field[]'],
    options: [7, 'MessageOptions'],
    oneofs: [8, 'Named[]'],
  },
  Field: {
    name: [1, 'string'],
    extended: [2, 'string'],
    number: [3, 'int32'],
    label: [4, 'int32'],
    type: [5, 'int32'],
    typeName: [6, 'string'],
    options: [8, 'FieldOptions'],
    oneof: [9, 'int32'],
  },
  Enum: { name: [1, 'string'], values: [2, 'EnumValue[]'] },
  EnumValue: { name: [1, 'string'], number: [2, 'int32'] },
  Named: { name: [1, 'string'] },
  FileOptions: { features: [50, 'Features'] },
  MessageOptions: { isMapEntry: [7, 'bool'] },
  FieldOptions: { features: [21, 'Features'] },
  Features: { presence: [1, 'int32'] },
};

/** By a field's `type`, from 1. A group, a message and an enum have a `typeName`. */
const TYPE_NAMES = (
  'double float int64 uint64 int32 fixed64 fixed32 bool string group message bytes uint32 enum ' +
  'sfixed32 sfixed64 sint32 sint64'
).split(' ');
const LABEL_REPEATED = 3;
const PRESENCE_IMPLICIT = 2;

interface Described {
  name?: string;
  options?: { isMapEntry?: boolean; features?: { presence?: number } };
}

interface Field extends Described {
  extended?: string;
  number?: number;
  label?: number;
  type?: number;
  typeName?: string;
  oneof?: number;
}

/** A file or a message. */
interface Scope extends Described {
  package?: string;
  syntax?: string;
  fields?: Field[];
  messages?: Scope[];
  enums?: { name?: string; values?: { name?: string; number?: number }[] }[];
  extensions?: Field[];
  oneofs?: Described[];
}

function decodeFiles(bytes: Uint8Array): Scope[] {
  const protobuf = Object.entries(DESCRIPTOR).map(([name, fields]) => ({
    name,
    fields: Object.entries(fields).map(([name, [number, type]]) => ({
      name,
      number,
      type: type.replace('[]', ''),
      repeated: type.endsWith('[]'),
    })),
  }));
  const { fields, error } = protobufFormat.compile({ protobuf }, []).tree(bytes);
  if (error) throw new LogdeckError('profile', `It is no set of protobuf descriptors. ${error}`);
  return (fieldsToJson(fields).files ?? []) as Scope[];
}

const typeOf = ({ typeName, type = 0 }: Field): string => typeName || (TYPE_NAMES[type - 1] ?? '');

/** The types of the message `root`, from a `FileDescriptorSet`. */
export function readDescriptors(bytes: Uint8Array, root: string): ProtoType[] {
  const catalog = new TypeCatalog();

  const add = (within: Scope, scope: string, file: Scope): void => {
    const { fields = [], messages = [], enums = [], extensions = [], oneofs = [] } = within;
    const pairs = new Map<string, Field[] | undefined>(
      messages.flatMap(({ name = '', options, fields }) =>
        options?.isMapEntry ? [[`.${qualified(scope, name)}`, fields] as const] : [],
      ),
    );
    const declared = (field: Field): DeclaredField => {
      const { name = '', number = 0, label, typeName = '', oneof = -1, options } = field;
      const presence = options?.features?.presence ?? file.options?.features?.presence;
      const [key, value] = pairs.get(typeName) ?? [];
      const isRepeated = label === LABEL_REPEATED;
      return {
        name,
        number,
        type: typeOf(value ?? field),
        ...(value ? { mapKey: typeOf(key) } : isRepeated && { repeated: true }),
        ...(oneofs[oneof] && { oneof: oneofs[oneof].name }),
        implicit: !field.extended && (file.syntax === 'proto3' || presence === PRESENCE_IMPLICIT),
        scope,
        place: () => qualified(scope, name),
      };
    };
    if (within !== file) catalog.addMessage(scope, fields.map(declared));
    for (const field of extensions) catalog.extend(field.extended ?? '', declared(field));
    for (const { name = '', values = [] } of enums) {
      catalog.addEnum(
        qualified(scope, name),
        values.map(({ name = '', number = 0 }) => [name, number]),
      );
    }
    for (const message of messages) add(message, qualified(scope, message.name ?? ''), file);
  };

  for (const file of decodeFiles(bytes)) add(file, file.package ?? '', file);
  return catalog.typesOf(catalog.find(root));
}
