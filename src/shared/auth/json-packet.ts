import { z } from 'zod';

/** Controls and direction overrides, with which a peer could redraw a terminal or a prompt. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

export const printable = (text: string): string => text.replace(UNPRINTABLE, '\uFFFD');

/** Text from a peer that will be shown to a person. */
export const peerText = (maxLength: number): z.ZodType<string> =>
  z.string().max(maxLength).transform(printable);

export function encodeJson(message: object): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(message));
}

/** The message in a packet, or undefined if the packet is anything but a valid one. */
export function decodeJson<T>(schema: z.ZodType<T>, packet: Uint8Array): T | undefined {
  try {
    return schema.parse(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(packet)));
  } catch {
    return undefined;
  }
}
