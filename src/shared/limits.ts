const KIB = 1024;
const MIB = 1024 * KIB;

export const MAX_PAYLOAD_BYTES = 256 * MIB;
export const MAX_USER_HEADER_BYTES = 16 * MIB;
/** A profile may raise this with `framing.maxSize`. */
export const DEFAULT_MAX_FRAME_BYTES = 64 * KIB;
export const MAX_PROFILE_BYTES = 4 * MIB;
export const MAX_NESTING = 32;
export const MAX_FILTER_LENGTH = 4 * KIB;
/** Of a table, or learned for one message. */
export const MAX_FIELDS = 2000;
