import { type FieldType, isOneOf, INTEGER_TYPES, widthOf } from '../../fields/field-types';
import { suggest } from '../../fields/suggest';
import { createChecksum } from '../../framing/checksums';
import type { Field } from '../struct/field';
import type { DialectEnum } from './dialect-enums';
import type { Element } from './dialect-files';
import { SENDER } from './format';

const MAX_PAYLOAD_BYTES = 255;
const MAX_MESSAGE_ID = 2 ** 24 - 1;
const MAX_INSTANCES = 4;
const NAME = /^(?!__proto__$)[A-Za-z_]\w{0,127}$/;
const CRC = createChecksum('crc16-mcrf4xx');

const TYPES = new Map<string, FieldType>([
  ['char', 'text'],
  ['uint8_t', 'u8'],
  ['int8_t', 'i8'],
  ['uint16_t', 'u16le'],
  ['int16_t', 'i16le'],
  ['uint32_t', 'u32le'],
  ['int32_t', 'i32le'],
  ['uint64_t', 'u64le'],
  ['int64_t', 'i64le'],
  ['float', 'f32le'],
  ['double', 'f64le'],
]);

/** Angles become degrees. Every other value stays as it was sent. */
const DEGREES = new Map([
  ['degE7', 1e-7],
  ['cdeg', 0.01],
]);

/** Fields that say which value a message carries, where the XML does not mark them as `instance`. */
const NAMES_A_VALUE =
  /\.param_id$|^(NAMED_VALUE_\w+|DEBUG_VECT|DEBUG_FLOAT_ARRAY)\.name$|^DEBUG\.ind$/;

const HEARTBEAT_CRC_EXTRA = 50;
/** The top bit of HEARTBEAT's `base_mode`, its fourth field. */
const ARMED: Field = { name: 'armed', offset: 6, type: 'bool', bits: [7, 1] };

export interface DialectMessage {
  id: [number];
  name: string;
  crcExtra: number;
  key: string[];
  fields: Field[];
}

interface Declared {
  element: Element;
  name: string;
  cType: string;
  type: FieldType;
  width: number;
  count?: number;
}

/** A `<message>` as a profile's. Undefined if it has a mistake, which it then has reported. */
export function readMessage(
  element: Element,
  enums: Map<string, DialectEnum>,
): DialectMessage | undefined {
  const { id = '', name = '' } = element.attributes;
  if (!NAME.test(name))
    return void element.refuse('A message needs a name of letters, digits and _.');
  if (!/^\s*\d+\s*$/.test(id) || Number(id) > MAX_MESSAGE_ID) {
    return void element.refuse(`${name} needs an id from 0 to ${MAX_MESSAGE_ID}.`);
  }
  const [base, extensions]: Declared[][] = [[], []];
  let [list, size] = [base, 0];
  for (const child of element.children) {
    if (child.tag === 'extensions') list = extensions;
    const declared = child.tag === 'field' && declare(child, [...base, ...extensions]);
    if (!declared) continue;
    list.push(declared);
    size += declared.width * (declared.count ?? 1);
    if (size > MAX_PAYLOAD_BYTES) {
      return void child.refuse(
        `${name} is over the ${MAX_PAYLOAD_BYTES} bytes that a frame holds.`,
      );
    }
  }
  // On the wire the widest fields come first, and extensions last as they are declared.
  base.sort((a, b) => b.width - a.width);
  const all = [...base, ...extensions];
  const isKey = ({ element, name: field, type, count }: Declared): boolean =>
    (element.attributes.instance === 'true' || NAMES_A_VALUE.test(`${name}.${field}`)) &&
    (count === undefined || type === 'text');
  const crcExtra = crcExtraOf(name, base);
  const fields = all.map((declared) => fieldOf(declared, enums));
  if (name === 'HEARTBEAT' && crcExtra === HEARTBEAT_CRC_EXTRA) fields.splice(4, 0, ARMED);
  const key = [...SENDER, ...all.filter(isKey).slice(0, MAX_INSTANCES).map(shownName)];
  return { id: [Number(id) + 1], name, crcExtra, key, fields };
}

function declare(element: Element, earlier: Declared[]): Declared | undefined {
  const { name = '', type: written = '' } = element.attributes;
  const [, cType = written, count] =
    /^(\w+?)(?:_mavlink_version)?(?:\[(\d+)\])?$/.exec(written.trim()) ?? [];
  const type = TYPES.get(cType);
  if (!NAME.test(name)) element.refuse('A field needs a name of letters, digits and _.');
  else if (earlier.some((one) => shownName(one) === shownName({ name }))) {
    element.refuse(`Another field here is named ${name}.`);
  } else if (!type || Number(count) === 0) {
    element.refuse(`There is no type "${written}". ${suggest(cType, [...TYPES.keys()])}`);
  } else {
    const length = count === undefined ? undefined : Number(count);
    return { element, name, cType, type, width: widthOf(type) ?? 1, count: length };
  }
  return undefined;
}

const shownName = ({ name }: { name: string }): string =>
  SENDER.includes(name) ? `${name}_` : name;

function fieldOf(declared: Declared, enums: Map<string, DialectEnum>): Field {
  const { element, type, count } = declared;
  const { units, enum: enumName = '', display } = element.attributes;
  const field: Field = { name: shownName(declared), type };
  if (count !== undefined || type === 'text') field.count = count ?? 1;
  if (type === 'text') return field;
  const scale = DEGREES.get(units ?? '');
  const { labels, isBitmask } = enums.get(enumName) ?? {};
  if (scale) return { ...field, scale, unit: 'deg' };
  if (units) field.unit = units;
  if (labels && isOneOf(INTEGER_TYPES, type)) {
    field[isBitmask || display === 'bitmask' ? 'flags' : 'enum'] = labels;
  }
  return field;
}

function crcExtraOf(message: string, fields: Declared[]): number {
  const codes = (text: string) => Array.from(text, (letter) => letter.charCodeAt(0));
  const bytes = Uint8Array.from([
    ...codes(`${message} `),
    ...fields.flatMap(({ cType, name, count }) => [
      ...codes(`${cType} ${name} `),
      ...(count ? [count] : []),
    ]),
  ]);
  const crc = CRC.update(CRC.initial, bytes, 0, bytes.length);
  return (crc & 0xff) ^ (crc >> 8);
}
