import can from '../../../../resources/profiles/can.yaml?profile';
import lines from '../../../../resources/profiles/lines.yaml?profile';
import mavlink from '../../../../resources/profiles/mavlink.yaml?profile';
import modbus from '../../../../resources/profiles/modbus.yaml?profile';
import nmea from '../../../../resources/profiles/nmea.yaml?profile';
import rtcm3 from '../../../../resources/profiles/rtcm3.yaml?profile';
import ubx from '../../../../resources/profiles/ubx.yaml?profile';
import { gnssProfile } from '../../../shared/profiles/gnss-profile';
import type { Profile } from '../../../shared/profiles/profile';
import { trustedProfile } from '../../../shared/profiles/trusted-profile';
import { writeProfile } from '../../../shared/profiles/write-profile';

/** Nothing but its description is read before it is asked for. */
interface BuiltInProfile {
  description: string;
  profile(): Profile;
  text: () => string;
}

function builtIn(description: string, make: () => Profile, text?: () => string): BuiltInProfile {
  let made: Profile | undefined;
  const profile = (): Profile => (made ??= { ...make(), description });
  return { description, profile, text: text ?? (() => writeProfile(profile())) };
}

const packed = ({ description, data, text }: typeof ubx): BuiltInProfile =>
  builtIn(description, () => trustedProfile(data()), text);

const GNSS = { ubx: packed(ubx), nmea: packed(nmea), rtcm3: packed(rtcm3) };

/** By name, the most particular first. */
export const BUILT_IN_PROFILES: ReadonlyMap<string, BuiltInProfile> = new Map(
  Object.entries({
    can: packed(can),
    ...GNSS,
    gnss: builtIn('NMEA, UBX and RTCM 3 on one port', () =>
      gnssProfile(GNSS.nmea.profile(), GNSS.ubx.profile(), GNSS.rtcm3.profile()),
    ),
    mavlink: packed(mavlink),
    modbus: packed(modbus),
    'modbus-tcp': builtIn('Modbus TCP', () => ({
      ...trustedProfile(modbus.data()),
      name: 'modbus-tcp',
      framing: { mode: 'modbus-tcp' },
      body: [{ offset: 6, trailer: 0, zeroFill: false }],
    })),
    lines: packed(lines),
  }),
);

export function builtInDescription(name: string): string | undefined {
  return BUILT_IN_PROFILES.get(name)?.description;
}
