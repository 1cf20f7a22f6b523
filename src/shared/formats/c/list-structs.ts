import type { HeaderStruct, StructLayout } from './headers';
import { attempt, Fault } from './model/remark';
import { type CType, type RecordType, unqualified } from './model/types';
import type { Parser } from './parse/parser';
import { type LayoutKind, LAYOUTS } from './stream/plan';
import { Streams } from './stream/streams';

/** The named structs that hold data or might, each in all the layouts that it can have. */
export function listStructs(parser: Parser, chosen: LayoutKind | undefined): HeaderStruct[] {
  const streams = new Streams(parser);
  const layOut = (record: RecordType, kind?: LayoutKind) =>
    attempt((): StructLayout => {
      const { shape, size, warnings } = streams.formOf(record, record.at, kind);
      const { fields, chunks } = shape;
      const content = chunks ? { chunks } : { fields };
      const isOpen = fields?.at(-1)?.count === 'rest';
      return {
        kind: kind ?? streams.implied(record),
        ...content,
        size: isOpen ? undefined : size,
        warnings,
      };
    });
  const held = new Set<CType>();
  const byPlace = new Map<string, { record: RecordType; struct: HeaderStruct }>();
  // In order, so that each struct finds those that it holds laid out already.
  for (const record of parser.unit.records) {
    const own = layOut(record, chosen);
    const others = LAYOUTS.filter((kind) => own instanceof Fault || kind !== own.kind);
    const alternatives = others.map((kind) => layOut(record, kind)).filter(isLayout);
    const { file, line } = record.at;
    const place = `${file}:${line}:${record.names[0]}`;
    const isHollow = !(own instanceof Fault) && !isLayout(own);
    if (!(own instanceof Fault)) for (const { type } of record.members) hold(type, held);
    // A file with no guard may have been read twice.
    if (record.names.length === 0 || isHollow || byPlace.has(place)) continue;
    const outcome = own instanceof Fault ? { fault: own.remark } : { layout: own };
    const qualifiedNames = usualFirst(record);
    const struct = {
      name: '',
      qualifiedNames,
      file,
      line,
      isMember: false,
      ...outcome,
      alternatives,
    };
    byPlace.set(place, { record, struct });
  }
  const structs = [...byPlace.values()].map(({ record, struct }) => ({
    ...struct,
    isMember: held.has(record),
  }));
  return withNames(structs);
}

function isLayout(layout: StructLayout | Fault): layout is StructLayout {
  return !(layout instanceof Fault) && Object.keys(layout.chunks ?? layout.fields ?? []).length > 0;
}

function hold(outer: CType, held: Set<CType>): void {
  const types = [outer];
  for (let type; (type = types.pop());) {
    if (held.has(type)) continue;
    held.add(type);
    if ('of' in type) types.push(type.of);
    if (type.kind === 'map') types.push(type.key, type.value);
  }
}

/** Of a tag and a typedef beside it, the typedef is the name that people use. */
function usualFirst({ names }: RecordType): string[] {
  const scopeOf = (name: string) => name.slice(0, -unqualified(name).length);
  const usual = names.findLast((name) => scopeOf(name) === scopeOf(names[0])) ?? names[0];
  return [...new Set([usual, ...names])];
}

function withNames(structs: HeaderStruct[]): HeaderStruct[] {
  const uses = new Map<string, number>();
  const count = (name: string) => uses.set(name, (uses.get(name) ?? 0) + 1).get(name)!;
  for (const { qualifiedNames } of structs) count(unqualified(qualifiedNames[0]));
  return structs.map((struct) => {
    const [qualified] = struct.qualifiedNames;
    if (uses.get(unqualified(qualified)) === 1) return { ...struct, name: unqualified(qualified) };
    const joined = qualified.replaceAll('::', '_');
    const number = count(`:${joined}`);
    return { ...struct, name: number > 1 ? `${joined}_${number}` : joined };
  });
}
