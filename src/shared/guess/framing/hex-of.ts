import { toHex } from '../../hex';

/** As a framing's markers are written. */
export const hexOf = (bytes: number[]): string => toHex(Uint8Array.from(bytes), ' ').toUpperCase();
