import type { Move } from './handshake-types';

/** Ends the handshake for good: it awaits nothing more, and has no secret. */
export function disconnect(code: string, message: string, tip?: string): Move {
  return {
    state: 'NotConnected',
    awaits: [],
    secret: undefined,
    event: { type: 'disconnected', reason: { code, message, tip } },
  };
}
