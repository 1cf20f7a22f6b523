import { LogdeckError } from '../errors';
import { plural } from '../units';
import type { Profile, Section } from './profile';

/** How the profile frames device `k` of the `count` that use it. One that combines has a part for each. */
export function deviceFraming(
  { name, framing, sections }: Profile,
  k: number,
  count: number,
): Pick<Section, 'framing' | 'idOffset'> {
  if (framing || !sections?.some((section) => section.framing)) return { framing };
  const streams = sections.filter((section, at) => !isSameStream(section, sections[at - 1]));
  const devices = sections.length === count ? sections : streams;
  if (devices.length === count)
    return { framing: devices[k].framing, idOffset: devices[k].idOffset };
  throw new LogdeckError(
    'usage',
    `The profile ${name} is for ${plural(streams.length, 'device')}, and is given ${count}.`,
    'Name a device for each of its includes, in their order.',
  );
}

/** DBCs that follow each other may describe one bus. */
const isSameStream = (a: Section, b?: Section): boolean =>
  a.framing?.mode === 'can' && b?.framing?.mode === 'can' && a.idOffset === b.idOffset;
