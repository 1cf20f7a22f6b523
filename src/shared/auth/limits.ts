/** From accepting a connection to the client's subscription, the TLS handshake included. */
export const HANDSHAKE_TIMEOUT_MS = 10_000;
export const MAX_HANDSHAKE_MESSAGE_BYTES = 65_536;
export const MAX_NAME_LENGTH = 256;
export const MAX_INFO_LENGTH = 1024;
export const MAX_PASSWORD_LENGTH = 1024;
export const MAX_PENDING_HANDSHAKES = 64;
export const MAX_CLIENTS = 64;
