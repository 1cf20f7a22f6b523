import type { Format } from '../fields/format';
import { chunksFormat } from '../formats/chunks/format';
import { canFormat } from '../formats/dbc/format';
import { jsonFormat } from '../formats/json/format';
import { linesFormat } from '../formats/lines/format';
import { mavlinkFormat } from '../formats/mavlink/format';
import { nmeaFormat } from '../formats/nmea/format';
import { protobufFormat } from '../formats/protobuf/format';
import { ros2Format } from '../formats/ros2/format';
import { structFormat } from '../formats/struct/format';
import { textFormat } from '../formats/text/format';
import { variantsFormat } from '../formats/variants/format';

/** A message is of the first format that reads it. */
const LIST = [
  canFormat,
  jsonFormat,
  linesFormat,
  protobufFormat,
  ros2Format,
  mavlinkFormat,
  variantsFormat,
  nmeaFormat,
  textFormat,
  chunksFormat,
  structFormat,
] as const;

/** The keys that the formats give a message. */
export type Definition = (typeof LIST)[number] extends Format<infer All> ? All : never;

export const FORMATS: readonly Format<Definition>[] = LIST;

/** A message that only has a name is a struct with no fields. */
export function formatOf(definition: Definition): Format<Definition> {
  return FORMATS.find((format) => format.reads(definition)) ?? structFormat;
}
