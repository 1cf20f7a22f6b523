import { Body, type BodyRule } from '../../fields/body';
import type { FieldNode } from '../../fields/field-node';
import type { StructLayout } from '../../formats/c/headers';
import { ChunkCursor } from '../../pip/chunk-cursor';
import { readInt32 } from '../../read-int32';
import { Decoder } from '../decoder';

/** Payloads from all over one id's records, and the extremes of all their sizes. */
export interface IdSample {
  id: number;
  minSize: number;
  maxSize: number;
  payloads: Uint8Array[];
}

/** Reads payloads as one layout of a struct, whatever their id. */
export class LayoutReader {
  private readonly body: Body;
  private decoder?: Decoder;

  constructor(
    private readonly layout: Pick<StructLayout, 'fields' | 'chunks' | 'size'>,
    private readonly rules: BodyRule[],
  ) {
    this.body = new Body(rules, 0);
  }

  decode(payload: Uint8Array): { fields: FieldNode[]; error?: string } {
    const { fields, chunks } = this.layout;
    const messages = [{ id: 'any', name: 'Sample', fields, chunks }];
    this.decoder ??= new Decoder({ name: 'sample', body: this.rules, messages });
    return this.decoder.decode(0, payload)!;
  }

  /** Whether the id's records decode exactly: with no byte lacking, and none left over. */
  fits({ minSize, maxSize, payloads }: IdSample): boolean {
    const { size } = this.layout;
    if (size !== undefined && this.rules.length === 0) return minSize === size && maxSize === size;
    return payloads.length > 0 && payloads.every((payload) => this.fitsOne(payload));
  }

  private fitsOne(payload: Uint8Array): boolean {
    if (!this.body.find(payload, 0, payload.length)) return false;
    const { start, end } = this.body;
    const { size, chunks } = this.layout;
    if (size !== undefined) return end - start === size;
    if (!chunks) {
      const { fields, error } = this.decode(payload);
      return !error && fields.some((field) => field.end === end);
    }
    const hasLength = end - start > 4 && readInt32(payload, start) === end - start - 4;
    return [start, ...(hasLength ? [start + 4] : [])].some((from) => {
      const ends = this.chunkEnds(payload, from, end);
      if (ends?.size !== Object.keys(chunks).length) return false;
      const { fields, error } = this.decode(payload);
      return !error && fields.length === ends.size && fields.every((field) => ends.has(field.end));
    });
  }

  /** Where the values of a stream end; undefined unless it is sound and has only known chunks. */
  private chunkEnds(payload: Uint8Array, start: number, end: number): Set<number> | undefined {
    const cursor = new ChunkCursor().open(payload, start, end);
    const ends = new Set<number>();
    while (cursor.next()) {
      if (!this.layout.chunks?.[cursor.id]) return undefined;
      ends.add(cursor.end);
    }
    return cursor.broken ? undefined : ends;
  }
}
