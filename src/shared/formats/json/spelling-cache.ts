const SLOTS = 4096;
/** No name is as long, so the rest of a longer text is not looked at. */
const LONGEST_BYTES = 1024;
const UTF8 = new TextDecoder('utf-8', { fatal: true });
const LATIN1 = new TextDecoder('latin1');

/** Small devices print a degree sign as one byte. */
function decode(bytes: Uint8Array): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    return LATIN1.decode(bytes);
  }
}

/** What short texts that recur in every record stand for, found without making a string of them. */
export class SpellingCache<Meaning> {
  private readonly slots = new Array<{ bytes: Uint8Array; meaning: Meaning } | undefined>(SLOTS);

  constructor(private readonly meaningOf: (text: string) => Meaning) {}

  of(bytes: Uint8Array, start: number, end: number): Meaning {
    const length = Math.min(end - start, LONGEST_BYTES);
    let hash = 0;
    for (let k = 0; k < length; k++) hash = (Math.imul(hash, 31) + bytes[start + k]) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> 20;
    const known = this.slots[slot];
    if (known?.bytes.length === length) {
      let k = 0;
      while (k < length && known.bytes[k] === bytes[start + k]) k++;
      if (k === length) return known.meaning;
    }
    const own = new Uint8Array(bytes.subarray(start, start + length));
    return (this.slots[slot] = { bytes: own, meaning: this.meaningOf(decode(own)) }).meaning;
  }
}
