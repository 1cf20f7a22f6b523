import type { Framing } from '../framing/framing';
import { parseHex } from '../hex';
import { plural } from '../units';
import type { FramingGuess } from './framing/guess-framing';

const percent = (share: number): string => `${Math.floor(1000 * share) / 10}%`;

/** A guessed framing in an operator's words. */
export function describeFraming({ protocol, framing }: FramingGuess): string {
  if (protocol) return `The known protocol ${protocol}`;
  const { checksum, id } = framing;
  const sum =
    checksum &&
    `${checksum.algorithm}${checksum.type ? ` as ${checksum.type}` : ''} from byte ${checksum.from ?? 0}`;
  return [
    ...shapeOf(framing),
    sum ?? 'no checksum',
    ...(id ? [`id ${id.type} at ${id.offset}`] : []),
  ].join(', ');
}

export function describeEvidence({ frames, framed, checksumsRight }: FramingGuess): string {
  const sums =
    checksumsRight === undefined ? '' : `, ${percent(checksumsRight)} of checksums right`;
  return `${plural(frames, 'frame')}, ${percent(framed)} of bytes framed${sums}`;
}

function shapeOf({
  mode,
  header,
  footer,
  delimiter,
  flag,
  escape,
  length,
  payloadSize,
}: Framing): string[] {
  const size = payloadSize !== undefined && payloadSize + parseHex(header ?? footer ?? '').length;
  return [
    header && `Sync ${header}`,
    (footer ?? delimiter) && `${header ? 'e' : 'E'}nds in ${footer ?? delimiter}`,
    length && `length ${length.type} at ${length.offset} plus ${length.add}`,
    size && plural(size, 'byte'),
    flag && `Flag ${flag}, escape ${escape}`,
    (mode === 'slip' || mode === 'cobs') && mode.toUpperCase(),
  ].filter((part) => typeof part === 'string');
}
