import type { FieldNode } from '../../fields/field-node';
import type { Value } from '../../fields/value';
import { toHex } from '../../hex';
import { plural } from '../../units';
import type { Walk } from '../typed/walk';
import { isBytes, primitiveOf, type RosField } from './types';

const HEADER_BYTES = 4;
/** A payload is filled up to a multiple of 4, with whatever was in the sender's buffer. */
const MAX_PADDING_BYTES = 3;

/**
 * Reads one payload of plain CDR, as ROS 2 sends it. A value is aligned to its size, counted from
 * after the header.
 *
 *     00, 00 (big-endian) or 01 (little-endian), two bytes of options, the fields
 */
export class CdrReader {
  private readonly origin: number;
  private readonly isLittle: boolean;
  private at: number;

  constructor(
    private readonly walk: Walk,
    private readonly types: Map<string, RosField[]>,
    private readonly start: number,
    private readonly end: number,
  ) {
    this.at = this.origin = start + HEADER_BYTES;
    this.isLittle = walk.bytes[start + 1] === 1;
  }

  read(type: string): FieldNode[] {
    const { walk, start, end } = this;
    const kind = walk.bytes.subarray(start, start + 2);
    if (end < this.origin) walk.fail('is too short for the header of CDR');
    else if (kind[0] !== 0 || kind[1] > 1)
      walk.fail(`begins with ${toHex(kind, ' ')}, which is not plain CDR`);
    const fields = this.message(type, true);
    const rest = walk.bytes.subarray(this.at, end);
    if (!this.isOver && rest.length > MAX_PADDING_BYTES && rest.some((byte) => byte !== 0))
      walk.fail(`has ${plural(rest.length, 'byte')} more than its type describes`);
    return fields;
  }

  /** Nothing after a fault can be placed. */
  private get isOver(): boolean {
    return this.walk.error !== undefined || this.walk.isCut;
  }

  /** What is not `isKept` is passed over, and gives no nodes. */
  private message(type: string, isKept: boolean): FieldNode[] {
    const fields = this.types.get(type) ?? [];
    // A type with no fields is sent as one byte.
    if (fields.length === 0 && !this.isOver) this.pass(1, 1);
    return this.walk.nested(() => {
      const nodes: FieldNode[] = [];
      for (const field of fields) {
        if (this.isOver) break;
        this.member(field.name, field.type, field, isKept ? nodes : undefined);
      }
      return nodes;
    });
  }

  private member(name: string | number, type: string, field?: RosField, into?: FieldNode[]): void {
    const { walk } = this;
    const isKept = into !== undefined && walk.wants(name);
    if (isKept && !walk.take()) return;
    walk.path.push(name);
    const node =
      field?.count === undefined ? this.one(name, type, isKept) : this.array(field, isKept);
    walk.path.pop();
    if (!node || !isKept) return;
    into.push(node);
    walk.made();
  }

  private one(name: string | number, type: string, isKept: boolean): FieldNode | undefined {
    const primitive = primitiveOf(type);
    if (!primitive) {
      const before = this.at;
      const children = this.message(type, isKept);
      return { name, start: children[0]?.start ?? before, end: this.at, kind: 'group', children };
    }
    const { kind, size, read } = primitive;
    const start = this.pass(size, size);
    if (start < 0 || (read && !isKept)) return undefined;
    const value = read
      ? read(this.walk.view, start, this.isLittle)
      : this.text(type, start, isKept);
    return value === undefined ? undefined : { name, start, end: this.at, kind, value };
  }

  private text(type: string, lengthAt: number, isKept: boolean): Value | undefined {
    const { walk } = this;
    const length = walk.view.getUint32(lengthAt, this.isLittle);
    if (type === 'wstring' && length > 0)
      walk.fail('is a wstring, which each middleware sends in its own way');
    const start = this.isOver ? -1 : this.pass(length, 1);
    if (start < 0 || !isKept) return undefined;
    return walk.text(start, length > 0 && walk.bytes[this.at - 1] === 0 ? this.at - 1 : this.at);
  }

  private array(field: RosField, isKept: boolean): FieldNode | undefined {
    const { name, type, count } = field;
    const { walk } = this;
    const isFixed = typeof count === 'number';
    const before = isFixed ? this.at : this.pass(4, 4);
    if (before < 0) return undefined;
    const length = isFixed ? count : walk.view.getUint32(before, this.isLittle);
    if (isBytes(field)) {
      const from = this.pass(length, 1);
      if (from < 0) return undefined;
      const value = walk.bytes.subarray(from, this.at);
      return { name, start: before, end: this.at, kind: 'bytes', value };
    }
    // Every element takes a byte at least, so this bounds the loop below.
    if (length > this.end - this.at) walk.fail(`has no room for ${plural(length, 'element')}`);
    if (this.isOver) return undefined;
    const primitive = primitiveOf(type);
    const children: FieldNode[] = [];
    if (primitive?.read && !isKept && length > 0) {
      this.pass(length * primitive.size, primitive.size);
    } else {
      for (let index = 0; index < length && !this.isOver; index++)
        this.member(index, type, undefined, isKept ? children : undefined);
    }
    const start = (isFixed ? children[0]?.start : undefined) ?? before;
    return { name, start, end: this.at, kind: 'array', children };
  }

  /** Moves past `size` bytes, and gives where they start, or -1 if they are not all there. */
  private pass(size: number, alignment: number): number {
    const start = this.at + ((this.origin - this.at) & (alignment - 1));
    if (start + size > this.end) {
      this.walk.fail(`is cut short, at byte ${this.at}`);
      return -1;
    }
    this.at = start + size;
    return start;
  }
}
