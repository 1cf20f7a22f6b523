import type { Target } from '../model/targets';

export const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;

/** A member or base to be placed. Sizes and alignments are in bytes. */
export interface Item {
  size: number;
  align: number;
  isPacked?: boolean;
  /** What an attribute asks for. */
  aligned?: number;
}

export interface BitField extends Item {
  width: number;
  isNamed: boolean;
}

/** Places members one after another by a target's rules. Positions are in bits. */
export class Placer {
  /** How far the members reach. */
  end = 0;
  align = 1;
  /** Microsoft's rules: the integer that bit fields are being put in, and its bits still free. */
  private run?: { size: number; free: number };

  /** `pack` is the limit of `#pragma pack`. */
  constructor(
    private readonly rules: Target['bitFields'],
    private readonly isUnion: boolean,
    private readonly pack = Infinity,
  ) {}

  /** `least` is the first byte that it may take. */
  place(item: Item, least = 0): number {
    const align = this.alignmentOf(item);
    this.align = Math.max(this.align, align);
    this.run = undefined;
    return this.take(roundUp(Math.max(this.next, least * 8), align * 8), item.size * 8);
  }

  placeBits(field: BitField): number {
    return this.rules === 'microsoft' ? this.placeInRun(field) : this.placeAnywhere(field);
  }

  private get next(): number {
    return this.isUnion ? 0 : this.end;
  }

  private alignmentOf({ align, isPacked, aligned = 1 }: Item): number {
    return Math.min(this.pack, Math.max(isPacked ? 1 : align, aligned));
  }

  private take(start: number, bits: number): number {
    this.end = Math.max(this.end, start + bits);
    return start;
  }

  /** GCC's own rules: a bit field goes on where the last ended, unless it would then straddle. */
  private placeAnywhere(field: BitField): number {
    const { size, align, width, isNamed, isPacked, aligned } = field;
    const { pack, rules } = this;
    let start = aligned ? roundUp(this.next, Math.min(pack, aligned) * 8) : this.next;
    const straddles = (start % (align * 8)) + width > size * 8;
    const isLoose = isPacked || pack !== Infinity || rules === 'tight';
    if (width === 0 || (straddles && !isLoose)) start = roundUp(start, align * 8);
    if (isNamed || rules === 'arm') {
      const own =
        pack === Infinity
          ? this.alignmentOf(field)
          : this.alignmentOf({ ...field, isPacked: false });
      this.align = Math.max(this.align, width === 0 ? align : own);
    }
    return this.take(start, width);
  }

  /** Microsoft's rules: bit fields share an integer only if their types have one size. */
  private placeInRun(field: BitField): number {
    const { size, width } = field;
    const { run } = this;
    if (width === 0) {
      if (!run) return this.next;
      this.align = Math.max(this.align, this.alignmentOf({ ...field, isPacked: false }));
      this.run = undefined;
      return run.size === size
        ? this.next
        : this.take(roundUp(this.next, this.alignmentOf(field) * 8), 0);
    }
    this.align = Math.max(this.align, this.alignmentOf(field));
    if (this.isUnion) return this.take(0, width);
    if (run?.size !== size) this.place(field);
    else if (run.free < width) this.take(this.end, size * 8);
    const free = run?.size === size && run.free >= width ? run.free : size * 8;
    this.run = { size, free: free - width };
    return this.end - free;
  }
}
