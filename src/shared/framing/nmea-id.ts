const RADIX = 36;
const FIRST_HASHED_ID = parseInt('Q00000', RADIX);
const HASHED_IDS = 2 ** 31 - FIRST_HASHED_ID;
const SPELLED = /^(?:[A-Z][A-Z0-9]{0,4}|P[A-Z0-9]{5})$/;

/**
 * The record id of an NMEA address such as `GNGGA`: the address read as a number in base 36. One
 * that does not fit (`PMTK010`) is hashed into the ids above those.
 */
export function nmeaId(address: string): number {
  if (SPELLED.test(address)) return parseInt(address, RADIX);
  let hash = 0x811c9dc5;
  for (let i = 0; i < address.length; i++) {
    hash = Math.imul(hash ^ address.charCodeAt(i), 0x01000193);
  }
  return FIRST_HASHED_ID + ((hash >>> 0) % HASHED_IDS);
}

/** The address behind an id, unless it was hashed. Addresses have three characters or more. */
export function nmeaAddress(id: number): string | undefined {
  const address = id.toString(RADIX).toUpperCase();
  return address.length >= 3 && SPELLED.test(address) ? address : undefined;
}
