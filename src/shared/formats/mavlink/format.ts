import type { FieldNode } from '../../fields/field-node';
import type { Format, Read, ValueReader } from '../../fields/format';
import type { Shape } from '../../fields/shape';
import {
  crcHolds,
  findCrcExtra,
  frameSize,
  headSize,
  MAX_FRAME_BYTES,
  systemOffset,
} from '../../framing/mavlink-frame';
import type { Field } from '../struct/field';
import { structFormat } from '../struct/format';

/** The fields that every message has, in the order of their bytes in a frame's header. */
export const SENDER = ['sysid', 'compid'];

const OTHER_DIALECT =
  "The frame's CRC shows that its sender defines this message otherwise. Use that dialect's XML file as the profile.";

export interface MavlinkDefinition {
  /** Makes the record a MAVLink frame, whose sender's definition must have this digest. */
  crcExtra?: number;
  fields?: Field[];
}

/** The offset of the sender in a record, or -1 if it has no header. */
const senderAt: Read<number> = (bytes, start, length) =>
  length >= headSize(bytes[start]) && frameSize(bytes, start) > 0 ? systemOffset(bytes[start]) : -1;

/** A struct in a MAVLink frame, with its sender. Dialects reuse ids, so the CRC says whose it is. */
export const mavlinkFormat: Format<MavlinkDefinition> = {
  keys: (z) => ({ crcExtra: z.int().min(0).max(255).optional() }),
  reads: ({ crcExtra }) => crcExtra !== undefined,
  check: ({ fields = [] }) => [
    ...structFormat.check({ fields }),
    ...fields.flatMap(({ name }, k) =>
      SENDER.includes(name)
        ? { path: ['fields', k, 'name'], message: `${name} comes from the frame's header` }
        : [],
    ),
  ],
  compile({ crcExtra = 0, fields }, rules) {
    const struct = structFormat.compile({ fields }, rules);
    const isForeign: Read<boolean> = (bytes, start, length) =>
      senderAt(bytes, start, length) >= 0 &&
      frameSize(bytes, start) <= length &&
      !crcHolds(bytes, start, crcExtra) &&
      findCrcExtra(bytes, start) >= 0;
    const senderShapes = SENDER.map((name): Shape => ({ name, kind: 'integer', type: 'u8' }));
    return {
      fields: [...struct.fields, ...senderShapes],
      tree(payload, maxValues) {
        const tree = isForeign(payload, 0, payload.length)
          ? { fields: [], error: OTHER_DIALECT }
          : struct.tree(payload, maxValues);
        return { ...tree, fields: [...tree.fields, ...senderNodes(payload)] };
      },
      reader([name, ...rest]) {
        if (SENDER.includes(String(name))) return senderReader(SENDER.indexOf(String(name)));
        const reader = struct.reader?.([name, ...rest]);
        return reader && unless(isForeign, reader);
      },
      isSound: (bytes, start, length) =>
        !isForeign(bytes, start, length) && (struct.isSound?.(bytes, start, length) ?? false),
    };
  },
};

function senderNodes(frame: Uint8Array): FieldNode[] {
  const at = senderAt(frame, 0, frame.length);
  if (at < 0) return [];
  return SENDER.map((name, k) => {
    const start = at + k;
    return { name, start, end: start + 1, kind: 'integer', value: frame[start] };
  });
}

function senderReader(index: number): ValueReader {
  const value: Read<number | undefined> = (bytes, start, length) => {
    const at = senderAt(bytes, start, length);
    return at < 0 ? undefined : bytes[start + at + index];
  };
  const number: Read<number> = (bytes, start, length) => value(bytes, start, length) ?? NaN;
  return { extent: MAX_FRAME_BYTES, value, number };
}

function unless(isAbsent: Read<boolean>, { extent, number, value }: ValueReader): ValueReader {
  return {
    extent: Math.max(extent, MAX_FRAME_BYTES),
    number: (bytes, start, length) =>
      isAbsent(bytes, start, length) ? NaN : number(bytes, start, length),
    value: (bytes, start, length) =>
      isAbsent(bytes, start, length) ? undefined : value(bytes, start, length),
  };
}
