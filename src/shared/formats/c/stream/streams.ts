import { MAX_NESTING } from '../../../limits';
import type { Field } from '../../struct/field';
import { arrayForm, imageOf } from '../layout/memory';
import {
  enumForm,
  type Form,
  group,
  isEmpty,
  leaf,
  repeated,
  runsToEnd,
  withDistinctNames,
  withUnit,
} from '../layout/shape';
import {
  attempt,
  Fault,
  fault,
  MISSING_TIP,
  type Place,
  type Remark,
  remark,
} from '../model/remark';
import { type CType, holderOf, type Member, type RecordType, unqualified } from '../model/types';
import type { Parser } from '../parse/parser';
import type { Chunks, Item, LayoutKind, Plan } from './plan';
import { readWriter } from './read-writer';

const isChunks = (plan: Plan) => plan.length === 1 && 'chunks' in plan[0];

/** Works out the bytes that PIP writes for structs. */
export class Streams {
  private readonly plans = new Map<RecordType, Plan | Fault>();
  private readonly forms = new Map<RecordType, Partial<Record<LayoutKind, Form | Fault>>>();
  private readonly kinds = new Map<RecordType, LayoutKind>();
  private readonly holders = new Map<RecordType, boolean>();
  private depth = 0;

  constructor(private readonly parser: Parser) {}

  /** How the header says that a struct is written. */
  implied(record: RecordType): LayoutKind {
    const kind = this.kinds.get(record) ?? this.infer(record);
    this.kinds.set(record, kind);
    return kind;
  }

  /** The struct in the layout that its header implies, or in the one that the user has `chosen`. */
  formOf(record: RecordType, at: Place, chosen?: LayoutKind): Form {
    const kind = chosen ?? this.implied(record);
    const plan = this.planOf(record);
    if (plan instanceof Fault && !chosen) throw plan;
    if (kind === 'memory') return imageOf(record, at, this.parser.unit.target);
    const known = this.forms.get(record) ?? {};
    this.forms.set(record, known);
    const form = (known[kind] ??= attempt(() =>
      this.deeper(at, () => this.build(record, at, kind)),
    ));
    if (form instanceof Fault) throw form;
    return form;
  }

  private infer(record: RecordType): LayoutKind {
    const plan = this.planOf(record);
    if (plan instanceof Fault) return 'stream';
    if (plan) {
      const [first] = plan;
      const isImage = plan.length === 1 && 'type' in first && first.type === record && first.isRaw;
      return isImage ? 'memory' : isChunks(plan) ? 'chunks' : 'stream';
    }
    const { meta, members } = record;
    if (meta?.has('simple-stream')) return 'stream';
    if (!meta?.has('no-stream') && (meta || members.some((member) => member.meta))) return 'chunks';
    return this.holdsContainer(record) ? 'stream' : 'memory';
  }

  private holdsContainer(type: CType): boolean {
    if (type.kind === 'array' || type.kind === 'realigned') return this.holdsContainer(type.of);
    if (type.kind !== 'record') return /string|list|map/.test(type.kind);
    const parts = [...type.bases, ...type.members];
    const holds = this.holders.get(type) ?? parts.some((part) => this.holdsContainer(part.type));
    this.holders.set(type, holds);
    return holds;
  }

  private planOf(record: RecordType): Plan | Fault | undefined {
    const writer = record.writer ?? record.template?.writer;
    if (writer && !this.plans.has(record)) {
      this.plans.set(
        record,
        attempt(() => readWriter(record, writer, this.parser)),
      );
    }
    return this.plans.get(record);
  }

  private deeper(at: Place, work: () => Form): Form {
    if (this.depth >= MAX_NESTING)
      throw fault(at, `This holds itself, or is nested more than ${MAX_NESTING} deep.`);
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  private build(record: RecordType, at: Place, kind: LayoutKind): Form {
    if (!record.isComplete) throw fault(at, `${record.names[0]} is not defined.`, MISSING_TIP);
    const plan = this.planOf(record);
    const isWritten = Array.isArray(plan) && this.implied(record) === kind;
    if (isWritten)
      return isChunks(plan)
        ? this.chunks(record.at, plan[0] as Chunks)
        : this.sequence(record.at, plan);
    if (record.fault) throw new Fault(record.fault);
    const warnings = [...record.warnings];
    const isAnnotated =
      record.meta?.has('simple-stream') || record.members.some(({ meta }) => meta?.has('id'));
    if (!plan && !isAnnotated && record.scope.outer && this.implied(record) === kind) {
      const how =
        kind === 'chunks' ? "as chunks, as PIP's generator writes them" : 'one after another';
      const tip = 'Give the file that defines it too, or choose a layout with --layout.';
      warnings.push(
        remark(record.at, `No operator<< was found, so its members are taken ${how}.`, tip),
      );
    }
    if (kind === 'stream') return this.sequence(record.at, this.membersOf(record), warnings);
    const members = this.flatMembersOf(record);
    const chunks = members.map((member, k) => ({ ...member, id: chunkIdOf(member, k) }));
    for (const { at, name } of members.filter(({ type }) => type.kind === 'array')) {
      warnings.push(
        remark(at, `${name} is taken as its bare elements; PIP's generator may put a count first.`),
      );
    }
    return this.chunks(record.at, { chunks, hasLength: true }, warnings);
  }

  /** With no operator of its own, a base is written member by member too. */
  private membersOf({ bases, members, fault }: RecordType): Item[] {
    if (fault) throw new Fault(fault);
    return [
      ...bases.flatMap((base): Item[] =>
        this.planOf(base.type) ? [base] : this.membersOf(base.type),
      ),
      ...members.filter(
        ({ name, width, meta }) => meta?.get('id') !== '-' && (name || width === undefined),
      ),
    ];
  }

  /** A chunk holds one named value, so bases and nameless structs give up theirs. */
  private flatMembersOf(record: RecordType): Member[] {
    if (record.fault) throw new Fault(record.fault);
    return [...record.bases, ...record.members].flatMap((part: Member) => {
      if (part.name) return part.meta?.get('id') === '-' ? [] : [part];
      return part.type.kind === 'record' ? this.flatMembersOf(part.type) : [];
    });
  }

  private sequence(at: Place, plan: Plan, warnings: Remark[] = []): Form {
    const parts: Form[] = [];
    const named: { field: Field; owner?: string }[] = [];
    /** How far the stream has come, until a value whose size varies. */
    let offset: number | undefined = 0;
    let followsImage = false;
    for (const item of plan) {
      if (parts.length > 0 && runsToEnd(parts[parts.length - 1].shape))
        throw fault(at, 'More is written after a chunk stream or a block that has no length.');
      const form = 'chunks' in item ? this.chunks(at, item) : this.itemForm(item);
      const { name, unit, type } = 'chunks' in item ? ({} as Partial<Item>) : item;
      const owner = type?.kind === 'record' ? unqualified(type.names[0] ?? '') : undefined;
      const fields =
        name && !isEmpty(form)
          ? [{ name, ...withUnit(form.shape, unit) }]
          : spliced(form, offset, owner);
      if (fields.length > 0) {
        // An image may end in padding, which the next field has to step over.
        if (followsImage) fields[0] = { ...fields[0], offset: fields[0].offset ?? offset };
        followsImage = fields[fields.length - 1].offset !== undefined && form.size !== undefined;
      }
      for (const field of fields) named.push({ field, owner });
      parts.push(form);
      offset = offset === undefined || form.size === undefined ? undefined : offset + form.size;
    }
    const fields = withDistinctNames(named).map(({ field }) => field);
    return group(at, offset ? { size: offset, fields } : { fields }, offset, parts, warnings);
  }

  private chunks(at: Place, { chunks, hasLength }: Chunks, warnings: Remark[] = []): Form {
    const parts = chunks.map((item) => this.itemForm(item));
    const named = chunks.flatMap(({ at, id, name, type, unit }, k) => {
      const owner = type.kind === 'record' ? unqualified(type.names[0] ?? '') : '';
      const field = { name: name ?? (owner || `chunk${id}`), ...withUnit(parts[k].shape, unit) };
      return isEmpty(parts[k]) ? [] : [{ at, id, field }];
    });
    const byId: Record<string, Field> = {};
    for (const { at, id, field } of withDistinctNames(named)) {
      if (byId[id])
        throw fault(at, `${field.name} has chunk id ${id}, which ${byId[id].name} has too.`);
      byId[id] = field;
    }
    return group(
      at,
      hasLength ? { chunks: byId } : { size: 'rest', chunks: byId },
      undefined,
      parts,
      warnings,
    );
  }

  private itemForm({ at, type, isRaw, countedBy }: Item): Form {
    const form = isRaw ? imageOf(type, at, this.parser.unit.target) : this.valueForm(type, at);
    return countedBy ? repeated(at, form, countedBy) : form;
  }

  private valueForm(type: CType, at: Place): Form {
    const inner = (of: CType) => this.deeper(at, () => this.valueForm(of, at));
    const element = (of: CType) => {
      const form = inner(of);
      if (isEmpty(form) || runsToEnd(form.shape))
        throw fault(at, 'Its elements cannot be told apart.');
      return form;
    };
    switch (type.kind) {
      case 'string':
        return leaf({ type: type.type });
      case 'enum': {
        const form = enumForm(
          type,
          { type: holderOf(type)?.type === 'u32le' ? 'u32le' : 'i32le' },
          4,
        );
        return { ...form, warnings: type.isFixed ? form.warnings : [] };
      }
      case 'realigned':
        return inner(type.of);
      case 'array':
        return arrayForm(type, element(type.of), at);
      case 'list':
        return repeated(at, element(type.of), 'prefixed');
      case 'map': {
        const [key, value] = [element(type.key), element(type.value)];
        const fields = [
          { name: 'key', ...key.shape },
          { name: 'value', ...value.shape },
        ];
        return repeated(at, group(at, { fields }, undefined, [key, value]), 'pimap');
      }
      case 'record':
        return this.formOf(
          type,
          at,
          type.names.length === 0 && !type.scope.outer ? 'stream' : undefined,
        );
      default:
        if (type.kind === 'scalar' && type.role && type.role !== 'char') {
          throw fault(at, `What is written for a ${type.role} is not known.`);
        }
        return imageOf(type, at, this.parser.unit.target);
    }
  }
}

/** The fields of a base or a nameless struct, as fields of the stream that it starts in at `start`. */
function spliced({ shape, size }: Form, start: number | undefined, owner?: string): Field[] {
  const { fields } = shape;
  if (!fields) return [{ name: owner || 'chunks', ...shape }];
  if (fields.length === 0) return size ? [{ name: 'padding', type: 'bytes', count: size }] : [];
  if (fields.every(({ offset }) => offset === undefined)) return [...fields];
  // After a value whose size varies, only a group can keep an image's offsets.
  if (start === undefined) return [{ name: owner || 'union', ...shape }];
  return fields.map((field) =>
    field.offset === undefined ? field : { ...field, offset: start + field.offset },
  );
}

/** By its annotation, or else by its place, from 1. */
function chunkIdOf({ at, meta }: Member, place: number): number {
  const id = meta?.get('id') ?? `${place + 1}`;
  if (!/^\d{1,9}$/.test(id)) throw fault(at, `A chunk id cannot be "${id}".`);
  return Number(id);
}
