import type { Body } from '../../fields/body';
import type { FieldNode, Tree, ValueNode } from '../../fields/field-node';
import type { PathSteps } from '../../fields/field-path';
import type { Codec, ValueReader } from '../../fields/format';
import { type Shape, valueShapeAt } from '../../fields/shape';
import { isNumeric, type Value, type ValueKind } from '../../fields/value';
import { END, isNumber, NEXT, START, STRIDE, type Tape, Type, TYPE } from './tape';

/** Fills its tape from a payload's body. */
export interface Scanner {
  readonly tape: Tape;
  /** Add this to a position on the tape for the one in the bytes that were given. */
  readonly shift: number;
  scan(bytes: Uint8Array, start: number, end: number): void;
}

/** The tree shows whatever a record holds, known or not. Readers keep to `fields`. */
export function tapeCodec(
  scanner: Scanner,
  body: Body,
  fields: Shape[],
): Required<Omit<Codec, 'isSound'>> {
  const { tape } = scanner;
  const scan = (bytes: Uint8Array, start: number, length: number): boolean => {
    const isFound = body.find(bytes, start, length);
    if (isFound) scanner.scan(body.bytes, body.start, body.end);
    return isFound;
  };
  const builder = new TreeBuilder(tape);
  return {
    fields,
    tree(payload, maxValues = Infinity) {
      if (!scan(payload, 0, payload.length))
        return { fields: [], error: 'No body rule of the profile fits this record.' };
      return builder.build(fields, scanner.shift + body.shift, maxValues);
    },
    reader(steps): ValueReader {
      const { kind } = valueShapeAt(fields, ['', ...steps]);
      const find = finder(tape, steps);
      const entryIn = (bytes: Uint8Array, start: number, length: number): number => {
        const entry = scan(bytes, start, length) ? find() : -1;
        return entry >= 0 && holdsKind(tape, entry, kind) ? entry : -1;
      };
      return {
        extent: Infinity,
        number(bytes, start, length) {
          const entry = isNumeric(kind) ? entryIn(bytes, start, length) : -1;
          return entry < 0 ? NaN : tape.numberOf(entry);
        },
        value(bytes, start, length) {
          const entry = entryIn(bytes, start, length);
          return entry < 0 ? undefined : valueOf(tape, entry, kind);
        },
      };
    },
  };
}

/** The kind that an entry has by itself. Undefined for null, a group and an array. */
export function kindOf(tape: Tape, entry: number): ValueKind | undefined {
  const type = tape.entries[entry + TYPE];
  if (type >= Type.null) return undefined;
  if (!isNumber(type)) return type <= Type.false ? 'bool' : 'text';
  const huge = tape.hugeOf(entry);
  return huge === undefined ? 'float64' : huge < 2n ** 63n ? 'int64' : 'uint64';
}

function holdsKind(tape: Tape, entry: number, kind: ValueKind): boolean {
  if (kind === 'float64') return isNumber(tape.entries[entry + TYPE]);
  const own = kindOf(tape, entry);
  if (kind !== 'int64' && kind !== 'uint64') return own === kind;
  const value = tape.numberOf(entry);
  const isWhole = own === 'int64' || (own === 'float64' && Number.isSafeInteger(value));
  return own === kind || (isWhole && (kind === 'int64' || value >= 0));
}

function valueOf(tape: Tape, entry: number, kind: ValueKind): Value {
  if (kind === 'text') return tape.textOf(entry);
  const value = tape.numberOf(entry);
  return kind === 'float64'
    ? value
    : kind === 'bool'
      ? value === 1
      : (tape.hugeOf(entry) ?? BigInt(value));
}

/** Gives the entry that `steps` lead to on the tape as it is then, or -1. */
function finder(tape: Tape, steps: PathSteps): () => number {
  // `x_2` may be the second `x`, which only naming every member before it shows.
  const stems = steps.map((step) => /^(.*)_\d+$/.exec(String(step))?.[1]);
  const byNaming = (from: number, to: number, name: string): number => {
    const names = tape.namesIn(from === 0);
    for (let at = from; at < to; at = tape.entries[at + NEXT])
      if (names.take(tape.keyOf(at)) === name) return at;
    return to;
  };
  return () => {
    const { entries } = tape;
    let entry = -1;
    for (let k = 0; k < steps.length; k++) {
      const step = steps[k];
      const from = entry < 0 ? 0 : entry + STRIDE;
      const to = entry < 0 ? tape.size : entries[entry + NEXT];
      const wanted = typeof step === 'number' ? Type.array : Type.group;
      if (entry >= 0 && entries[entry + TYPE] !== wanted) return -1;
      entry = from;
      for (let index = 0; entry < to; entry = entries[entry + NEXT], index++) {
        const key = typeof step === 'number' ? index : tape.keyOf(entry);
        if (key === step) break;
        if (key !== stems[k]) continue;
        entry = byNaming(from, to, String(step));
        break;
      }
      if (entry >= to) return -1;
    }
    return entry;
  };
}

class TreeBuilder {
  private readonly byName = new WeakMap<Shape[], Map<string, Shape>>();
  private shift = 0;
  private room = 0;

  constructor(private readonly tape: Tape) {}

  build(shapes: Shape[], shift: number, maxValues: number): Tree {
    const { size, fault, faultAt } = this.tape;
    [this.shift, this.room] = [shift, maxValues];
    const fields = this.members(0, size, shapes);
    return {
      fields,
      ...(fault && { error: `${fault}, at byte ${faultAt + shift}.` }),
      ...(this.room < 0 && { isCut: true }),
    };
  }

  private members(from: number, to: number, shapes: Shape[] = []): FieldNode[] {
    const { tape } = this;
    const known = this.byName.get(shapes) ?? new Map(shapes.map((shape) => [shape.name, shape]));
    this.byName.set(shapes, known);
    const names = tape.namesIn(from === 0);
    const nodes: FieldNode[] = [];
    for (let at = from; at < to && --this.room >= 0; at = tape.entries[at + NEXT]) {
      const name = names.take(tape.keyOf(at));
      nodes.push(this.node(at, name, known.get(name)));
    }
    return nodes;
  }

  private node(entry: number, name: string | number, shape?: Shape): FieldNode {
    const { tape, shift } = this;
    const { entries } = tape;
    const [start, end] = [entries[entry + START] + shift, entries[entry + END] + shift];
    const [from, to] = [entry + STRIDE, entries[entry + NEXT]];
    if (entries[entry + TYPE] === Type.group) {
      const children = this.members(from, to, shape?.kind === 'group' ? shape.fields : undefined);
      return { name, start, end, kind: 'group', children };
    }
    if (entries[entry + TYPE] === Type.array) {
      const children: FieldNode[] = [];
      for (let at = from; at < to && --this.room >= 0; at = entries[at + NEXT]) {
        children.push(this.node(at, children.length, shape));
      }
      return { name, start, end, kind: 'array', children };
    }
    const own = kindOf(tape, entry);
    const known = shape?.kind === 'group' ? undefined : shape?.kind;
    const kind = known && (!own || holdsKind(tape, entry, known)) ? known : (own ?? 'float64');
    const node: ValueNode = {
      name,
      start,
      end,
      kind,
      value: own ? valueOf(tape, entry, kind) : null,
    };
    const unit = tape.unitOf(entry) ?? shape?.unit;
    if (unit) node.unit = unit;
    return node;
  }
}
