import protobuf from 'protobufjs';
import { LogdeckError } from '../../errors';
import { formatCount } from '../../units';
import { ProtoFile } from './proto-file';
import { type DeclaredField, TypeCatalog } from './type-catalog';
import { WELL_KNOWN_FILES } from './well-known';

const MAX_FILES = 1000;

/** The `.proto` files, which are handed in. */
export interface ProtoFiles {
  /** Throws a `LogdeckError` if it cannot be read, or is over the limit. */
  read(file: string): string;
  /** The file that `file` imports as `name`. One file always comes out the same. */
  find(name: string, file: string): string | undefined;
}

export interface Protos {
  catalog: TypeCatalog;
  /** The full names of the messages of the files that were named, without those that they import. */
  messages: string[];
  warnings: string[];
}

const fullName = (object: protobuf.ReflectionObject | null): string =>
  object?.fullName.replace(/^\./, '') ?? '';

/** An import that is missing is only a warning, since many hold nothing but options. */
export function readProtos(named: string[], files: ProtoFiles): Protos {
  const protos: Protos = { catalog: new TypeCatalog(), messages: [], warnings: [] };
  const all = new Set(named);
  for (const name of all) {
    if (all.size > MAX_FILES)
      throw new LogdeckError('limit', `There are over ${formatCount(MAX_FILES)} .proto files.`);
    const file = new ProtoFile(name, WELL_KNOWN_FILES.get(name) ?? files.read(name));
    const messages = addTypes(protos.catalog, file, file.root);
    if (named.includes(name)) protos.messages = protos.messages.concat(messages);
    for (const imported of file.imports) {
      const found = WELL_KNOWN_FILES.has(imported) ? imported : files.find(imported, name);
      if (found !== undefined) all.add(found);
      else {
        const place = file.place(`["']${imported.replace(/\W/g, '.')}["']`);
        protos.warnings.push(`${place}: The import ${imported} is not found.`);
        protos.catalog.tip ??= `It may be in ${imported}, which is not found. Give that file too.`;
      }
    }
  }
  return protos;
}

/** Gives the names of the messages. */
function addTypes(catalog: TypeCatalog, file: ProtoFile, within: protobuf.Namespace): string[] {
  return within.nestedArray.flatMap((object) => {
    const name = fullName(object);
    if (object instanceof protobuf.Field) {
      catalog.extend(object.extend ?? '', declared(file, object));
      return [];
    }
    if (!(object instanceof protobuf.Type || object instanceof protobuf.Enum))
      return object instanceof protobuf.Namespace ? addTypes(catalog, file, object) : [];
    if (catalog.has(name)) {
      const place = file.place(declarationOf(object));
      throw new LogdeckError('profile', `${place}: Another file also has the type ${name}.`);
    }
    if (object instanceof protobuf.Enum) {
      catalog.addEnum(name, Object.entries(object.values));
      return [];
    }
    // The parser copies extensions into their message, but only those of the same file.
    const own = object.fieldsArray.filter((field) => !field.declaringField);
    catalog.addMessage(
      name,
      own.map((field) => declared(file, field)),
    );
    return [name, ...addTypes(catalog, file, object)];
  });
}

const declarationOf = ({ name }: protobuf.ReflectionObject): string =>
  String.raw`\b(?:message|enum|group)\s+${name}\b`;

function declared(file: ProtoFile, field: protobuf.Field): DeclaredField {
  const { name, id, type, repeated, partOf, parent, extend } = field;
  const scope = fullName(parent);
  const isGroup = (parent?.get(type) as { group?: boolean } | null)?.group;
  const lastWord = type.replace(/^.*\./, '');
  return {
    name: isGroup ? name.toLowerCase() : name,
    number: id,
    type,
    ...(field instanceof protobuf.MapField ? { mapKey: field.keyType } : repeated && { repeated }),
    ...(partOf && { oneof: partOf.name }),
    implicit: extend === undefined && (file.isProto3 || presenceOf(field) === 'IMPLICIT'),
    scope,
    place: () =>
      file.place(
        parent instanceof protobuf.Type ? declarationOf(parent) : '',
        String.raw`\b${lastWord}[\s>]+${name}\s*=`,
      ),
  };
}

/** What an edition's features say of it, from the field outwards. */
function presenceOf(object: protobuf.ReflectionObject | null): unknown {
  return object && (object.options?.features?.field_presence ?? presenceOf(object.parent));
}
