import { type FieldGuess, guessFields } from './guess-fields';

const SHOWN_RECORDS = 160;
const MAPPED_BYTES = 256;

/** What the window shows of an id that no profile describes. */
export interface PayloadStudy {
  records: number;
  fields: FieldGuess[];
  /** Records that follow one another, to draw any reading of them. */
  shown: Uint8Array[];
  /** For each of the first bytes, and each bit from the lowest: the share of the records in which it changed. */
  changes: number[][];
}

export function studyPayloads(payloads: Uint8Array[]): PayloadStudy {
  const size = Math.min(MAPPED_BYTES, Math.max(0, ...payloads.map(({ length }) => length)));
  const changes = Array.from({ length: size }, (_, at) => {
    const flips = payloads
      .slice(1)
      .map((bytes, k) =>
        at < Math.min(bytes.length, payloads[k].length) ? bytes[at] ^ payloads[k][at] : 0,
      );
    return Array.from(
      { length: 8 },
      (_, bit) => flips.filter((flip) => (flip >> bit) & 1).length / Math.max(1, flips.length),
    );
  });
  return {
    records: payloads.length,
    fields: guessFields(payloads),
    shown: payloads.slice(0, SHOWN_RECORDS),
    changes,
  };
}
