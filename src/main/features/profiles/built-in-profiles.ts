import lines from '../../../../resources/profiles/lines.yaml?raw';
import mavlink from '../../../../resources/profiles/mavlink.yaml?raw';
import nmea from '../../../../resources/profiles/nmea.yaml?raw';
import rtcm3 from '../../../../resources/profiles/rtcm3.yaml?raw';
import ubx from '../../../../resources/profiles/ubx.yaml?raw';

/** The text of each built-in profile, by name, the most particular first. */
export const BUILT_IN_PROFILES: ReadonlyMap<string, string> = new Map(
  Object.entries({ ubx, nmea, rtcm3, mavlink, lines }),
);

/** Taken from its line, since parsing them all for a menu would hold up the app's start. */
export function builtInDescription(name: string): string | undefined {
  return /^description: (.*)$/m.exec(BUILT_IN_PROFILES.get(name) ?? '')?.[1];
}
