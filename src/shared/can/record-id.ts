import { type CanFrame, MAX_EXTENDED_ID, MAX_STANDARD_ID } from './frame';

/** Added to an extended identifier that a standard one could also be. */
const SHORT_EXTENDED = 0x2000_0000;
/** A record's id is above 0. */
const STANDARD_ZERO = 0x2000_0800;
const ERROR_FRAME = 0x2000_0801;
const REMOTE = 0x4000_0000;

/** A data frame's record id is its identifier, wherever that alone tells it from all others. */
export function recordIdOf({
  kind,
  id,
  isExtended,
}: Pick<CanFrame, 'kind' | 'id' | 'isExtended'>): number {
  if (kind === 'error') return ERROR_FRAME;
  const extended = id > MAX_STANDARD_ID ? id : SHORT_EXTENDED + id;
  return (isExtended ? extended : id || STANDARD_ZERO) + (kind === 'remote' ? REMOTE : 0);
}

/** The identifier of the extended data frames that have this record id. */
export function extendedIdOf(recordId: number): number | undefined {
  if (recordId <= MAX_STANDARD_ID || recordId >= STANDARD_ZERO) return undefined;
  return recordId & MAX_EXTENDED_ID;
}

/** As candump prints it: three digits, or eight for an extended one. */
export function formatCanId(id: number, isExtended: boolean): string {
  return id
    .toString(16)
    .toUpperCase()
    .padStart(isExtended ? 8 : 3, '0');
}

/** A name for a record id that is not simply an identifier. */
export function canIdName(recordId: number): string | undefined {
  if (recordId < SHORT_EXTENDED || recordId % REMOTE > ERROR_FRAME) return undefined;
  if (recordId === ERROR_FRAME) return 'Error frame';
  const own = recordId % REMOTE;
  const extended = extendedIdOf(own);
  const text = formatCanId(extended ?? own & MAX_STANDARD_ID, extended !== undefined);
  return `${recordId >= REMOTE ? 'Remote' : 'Frame'} 0x${text}`;
}
