import { gnssIdOfRtcm } from '../framing/gnss-id';
import type { Profile } from './profile';

const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, k) => first + k);

/** One profile for a port that carries all three, with their messages under the same names. */
export function gnssProfile(nmea: Profile, ubx: Profile, rtcm: Profile): Profile {
  const taken = new Set([...ubx.messages, ...rtcm.messages].flatMap(({ id }) => id as number[]));
  // The numbers that the standard has given out, and those that makers own.
  const others = [...from(1001, 1304), ...from(4001, 4095)]
    .map(gnssIdOfRtcm)
    .filter((id) => !taken.has(id));
  const rtcmMessages = rtcm.messages.map((message) => ({
    ...message,
    id: typeof message.id === 'string' ? others : message.id.map(gnssIdOfRtcm),
  }));
  return {
    name: 'gnss',
    framing: { mode: 'gnss' },
    // NMEA's last rule holds for any record.
    body: [...ubx.body, ...rtcm.body, ...nmea.body],
    messages: [...nmea.messages, ...ubx.messages, ...rtcmMessages],
  };
}
