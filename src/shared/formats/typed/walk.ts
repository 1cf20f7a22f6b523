import { Body, type BodyRule } from '../../fields/body';
import type { FieldNode, Tree } from '../../fields/field-node';
import { formatPath, type PathSteps } from '../../fields/field-path';
import type { Codec } from '../../fields/format';
import { type Shape, valueShapeAt } from '../../fields/shape';
import { valueReader } from '../../fields/value-reader';
import { formatCount } from '../../units';

const MAX_VALUES = 1_000_000;
/** As deep as protobuf's own libraries read. */
const MAX_DEPTH = 100;

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** One pass over one payload: where it is, what it may still make, and what was wrong. */
export class Walk {
  readonly view: DataView;
  /** The steps to the field in hand. */
  readonly path: PathSteps = [];
  error?: string;
  isCut = false;
  private values = 0;
  private depth = 0;

  /** With `only`, no node is wanted but those on the way to that value. */
  constructor(
    readonly bytes: Uint8Array,
    private readonly maxValues = Infinity,
    private readonly only?: PathSteps,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Whether the member `step` of the field in hand is wanted. */
  wants(step: string | number): boolean {
    return !this.only || this.only[this.path.length] === step;
  }

  /** Counts a node that is about to be made. False if there is no room for it. */
  take(): boolean {
    if (this.values >= this.maxValues) this.isCut = true;
    return !this.isCut && this.allows(++this.values);
  }

  /** Says that a wanted node is complete. If only one value was wanted, the walk is over. */
  made(): void {
    if (this.only) this.isCut = true;
  }

  allows(values: number): boolean {
    return (
      values <= MAX_VALUES || this.fail(`is past the limit of ${formatCount(MAX_VALUES)} values`)
    );
  }

  /** The fields that `read` gives, unless they lie too deep. */
  nested(read: () => FieldNode[]): FieldNode[] {
    const isAllowed = ++this.depth <= MAX_DEPTH;
    if (!isAllowed) this.error ??= `Messages are nested more than ${MAX_DEPTH} deep.`;
    const fields = isAllowed ? read() : [];
    this.depth--;
    return fields;
  }

  text(start: number, end: number): string {
    return UTF8.decode(this.bytes.subarray(start, end));
  }

  /** `fault` is said of the field in hand. The first one is kept. */
  fail(fault: string): false {
    if (!this.isCut) this.error ??= `${formatPath(this.path) || 'The payload'} ${fault}.`;
    return false;
  }
}

/** A reader makes the same walk as the tree, and passes over what does not lead to its value. */
export function walkCodec(
  fields: Shape[],
  rules: BodyRule[],
  read: (walk: Walk, start: number, end: number) => FieldNode[],
): Codec {
  const body = new Body(rules, 0);
  const treeOf = (payload: Uint8Array, maxValues?: number, only?: PathSteps): Tree => {
    if (!body.find(payload, 0, payload.length))
      return { fields: [], error: 'No body rule of the profile fits this record.' };
    const walk = new Walk(payload, maxValues, only);
    const nodes = read(walk, Math.min(body.start, payload.length), body.sentEnd);
    return { fields: nodes, error: walk.error, isCut: walk.isCut };
  };
  return {
    fields,
    tree: (payload, maxValues) => treeOf(payload, maxValues),
    reader(steps) {
      const tree = (payload: Uint8Array): Tree => treeOf(payload, Infinity, steps);
      return valueReader({ fields, tree }, steps, valueShapeAt(fields, ['', ...steps]).kind);
    },
  };
}
