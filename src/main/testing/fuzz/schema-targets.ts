import assert from 'node:assert/strict';
import { readDescriptors } from '../../../shared/formats/protobuf/read-descriptors';
import { readMsg } from '../../../shared/formats/ros2/read-msg';
import { parseHex } from '../../../shared/hex';
import { formatOf } from '../../../shared/profiles/formats';
import {
  decoderOf,
  PROBE_HEX,
  PROBE_MSG,
  PROTO_FILES,
  protoDecoder,
  protosOf,
  STATUS_HEX,
  VOLTS_DESCRIPTORS_HEX,
} from '../../../shared/testing/schemas';
import { bytesTarget, neverThrows, textTarget } from './target';

const [PROBE, STATUS] = [PROBE_HEX, STATUS_HEX].map(parseHex);

function outcomeOf(decoder, payload) {
  const { fields, error } = neverThrows(() => decoder.decode(1, payload));
  assert(fields.every(({ start, end }) => start <= end && end <= payload.length));
  return [fields.length, error?.replace(/\d+/g, '')];
}

/** A definition that passes its format's checks is a sound profile, and decodes. */
const tried = (definition, payload) =>
  formatOf(definition).check(definition)[0]?.message ??
  neverThrows(() => outcomeOf(decoderOf(definition), payload));

export const proto = textTarget(
  () => Object.values(PROTO_FILES),
  (text) => {
    const { catalog, messages } = protosOf({ 'input.proto': text, ...PROTO_FILES });
    return messages.slice(0, 1).map((type) => tried({ protobuf: catalog.typesOf(type) }, STATUS));
  },
);

export const descriptors = bytesTarget(
  () => [parseHex(VOLTS_DESCRIPTORS_HEX)],
  (bytes) => tried({ protobuf: readDescriptors(bytes, 'Volts') }, STATUS),
);

export const msg = textTarget(
  () => [PROBE_MSG],
  (text) => tried({ ros2: readMsg(text, 'rig/msg/Probe') }, PROBE),
);

function payloadTarget(seed, makeDecoder) {
  let decoder;
  return bytesTarget(
    () => [seed],
    (bytes) => outcomeOf((decoder ??= makeDecoder()), bytes),
  );
}

export const protobuf = payloadTarget(STATUS, () => protoDecoder(PROTO_FILES, 'Status'));
export const cdr = payloadTarget(PROBE, () => decoderOf({ ros2: readMsg(PROBE_MSG, 'rig/Probe') }));
