import type { DecimalMark } from '../import-choices';

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,4})?$/i;
const WORDS = /^([-+]?)(?:(nan)(?:\(\w*\))?|inf|infinity|∞)$/i;
/** A sign, digits with their marks, an exponent, and a unit that is not a hex digit or two. */
const WRITTEN =
  /^([-+]?)((?=[.,]?\d)[\d.,' ]*[\d.,]|\d)(e[-+]?\d{1,4})?(?: ?((?![a-f]{2,}$)[°%\p{L}][\p{L}\d°%/^]{0,7}))?$/iu;
const LONGEST = 64;

const MARKS = {
  point: { grouped: /^[1-9]\d{0,2}([,' ])\d{3}(\1\d{3})*(\.\d*)?$/, plain: /^\d*\.?\d*$/ },
  comma: { grouped: /^[1-9]\d{0,2}([.' ])\d{3}(\1\d{3})*(,\d*)?$/, plain: /^\d*,?\d*$/ },
};

export interface CellNumber {
  /** As a program would write it: `-1234.5`, `1e3`, `NaN`, `Infinity`. */
  text: string;
  unit?: string;
}

/** The number in a cell, as spreadsheets and people write one. */
export function cellNumber(cell: string, mark: DecimalMark): CellNumber | undefined {
  if (mark === 'point' && PLAIN.test(cell)) return { text: cell };
  if (cell.length > LONGEST) return undefined;
  const signed = cell
    .normalize('NFKC')
    .replace(/^'/, '')
    .replaceAll('−', '-')
    .replaceAll('’', "'")
    .replace(/^\((\d[^()]*)\)$|^(\d[\d.,' ]*)-$/, '-$1$2');
  const word = WORDS.exec(signed);
  if (word) return { text: word[2] ? 'NaN' : `${word[1] === '-' ? '-' : ''}Infinity` };
  if (/^0x[\da-f]{1,16}$/i.test(signed)) return { text: String(BigInt(signed)) };
  const [, sign, digits, exponent = '', unit] = WRITTEN.exec(signed) ?? [];
  if (digits === undefined) return undefined;
  const { grouped, plain } = MARKS[mark];
  const groups = grouped.exec(digits)?.[1];
  if (!groups && !plain.test(digits)) return undefined;
  const bare = groups ? digits.replaceAll(groups, '') : digits;
  return { text: sign + bare.replace(',', '.') + exponent, unit };
}

/** The decimal mark that a cell shows. `1,234` may have either, so it gives the one that it holds. */
export function markShownBy(cell: string): { mark: DecimalMark; isSure: boolean } | undefined {
  if (!/[.,]/.test(cell)) return undefined;
  const [point, comma] = [cellNumber(cell, 'point'), cellNumber(cell, 'comma')];
  if (point && comma) return { mark: cell.includes(',') ? 'comma' : 'point', isSure: false };
  return (point ?? comma) && { mark: point ? 'point' : 'comma', isSure: true };
}
