export const INTEGER_TYPES = ['u8', 'u16le', 'u16be', 'u24le', 'u24be', 'u32le', 'u32be'] as const;

export type IntegerType = (typeof INTEGER_TYPES)[number];

export const integerSize = (type: IntegerType): number => parseInt(type.slice(1)) / 8;

export interface IntegerLayout {
  offset: number;
  type: IntegerType;
  mask?: number;
  shift?: number;
  add?: number;
}

/** An unsigned number at a fixed place in a frame: `((value & mask) >> shift) + add`. */
export class IntegerField {
  /** The offset of the first byte after the field. */
  readonly end: number;
  private readonly size: number;
  private readonly highest: number;
  private readonly step: number;
  private readonly mask: number;
  private readonly shift: number;
  private readonly add: number;

  constructor({ offset, type, mask = -1, shift = 0, add = 0 }: IntegerLayout) {
    this.size = integerSize(type);
    this.end = offset + this.size;
    this.step = type.endsWith('le') ? -1 : 1;
    this.highest = this.step < 0 ? this.end - 1 : offset;
    this.mask = mask | 0;
    this.shift = shift;
    this.add = add;
  }

  read(bytes: Uint8Array, frameStart: number): number {
    let value = 0;
    for (let left = this.size, at = frameStart + this.highest; left > 0; left--, at += this.step) {
      value = (value << 8) | bytes[at];
    }
    return ((value & this.mask) >>> this.shift) + this.add;
  }
}
