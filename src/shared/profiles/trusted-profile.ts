import type { BodyRule } from '../fields/body';
import { nmeaId } from '../framing/nmea-id';
import { parseHex } from '../hex';
import type { Message, Profile } from './profile';

type WrittenRule = Partial<Omit<BodyRule, 'header'>> & { header?: string };

interface Written extends Omit<Profile, 'body' | 'messages'> {
  body?: WrittenRule | WrittenRule[];
  messages: (Omit<Message, 'id'> & { id: Message['id'] | number })[];
}

/**
 * What `parseProfile` makes of a built-in profile's data, without the checks, which would take
 * longer than most commands. A test holds the two equal.
 */
export function trustedProfile(data: unknown): Profile {
  const { body = [], messages, ...rest } = data as Written;
  return {
    ...rest,
    body: [body].flat().map(({ header, ...rule }) => ({
      offset: 0,
      trailer: 0,
      zeroFill: false,
      ...rule,
      ...(header && { header: parseHex(header) }),
    })),
    messages: messages.map((message) => ({ ...message, id: idsOf(message.id) })),
  };
}

function idsOf(id: Message['id'] | number): Message['id'] {
  if (typeof id === 'number') return [id];
  return typeof id === 'string' && /^[A-Z]/.test(id) ? [nmeaId(id)] : id;
}
