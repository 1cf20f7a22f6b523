import { z } from 'zod';
import { MAX_INFO_LENGTH, MAX_NAME_LENGTH, MAX_PASSWORD_LENGTH } from './limits';

export const PROTOCOL_VERSION = 1;
export const PASSED = 'PASSED VERIFICATION';
export const FAILED = 'FAILED VERIFICATION';

const bytes32 = z.string().regex(/^[0-9a-f]{64}$/);
/** Enough for the key or a signature of 16,384-bit RSA. */
const base64 = z.base64().max(4096);
const info = z.string().max(MAX_INFO_LENGTH);

const message = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape });

/** The packets of the handshake, in the order in which they are sent. */
export const authMessage = z.discriminatedUnion('type', [
  message('hello', { version: z.int(), info, key: base64, challenge: bytes32 }),
  message('challenge', { challenge: bytes32 }),
  message('proof', { signature: base64 }),
  message('answer', {
    user: z.string().max(MAX_NAME_LENGTH),
    info,
    key: base64,
    signature: base64,
  }),
  message('password-request', {}),
  message('password', { password: z.string().max(MAX_PASSWORD_LENGTH) }),
  message('verdict', { verdict: z.enum([PASSED, FAILED]), waitSeconds: z.int().optional() }),
  message('confirm', { tag: bytes32 }),
]);

export type AuthMessage = z.infer<typeof authMessage>;
