import { Decoder } from '../../../shared/profiles/decoder';
import { ColumnBatch } from '../../../shared/fields/column-batch';
import { columnsOf } from '../../../shared/fields/columns';
import { decodedTree } from '../../../shared/profiles/field-tree';
import { summarize } from '../../../shared/fields/format-value';
import { jsonSchemaOf } from '../../../shared/fields/json-schema';
import { decodedToJson } from '../../../shared/fields/to-json';
import { editProfile } from '../../../shared/profiles/edit-profile';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { compileFilter } from '../../../shared/expressions/compile-filter';
import { completeFilter } from '../../../shared/expressions/complete-filter';
import { record } from '../../../shared/testing/binlog';
import { dice, noise } from '../../../shared/testing/damage';
import { nmeaSentence, ubxFrame } from '../../../shared/testing/frames';
import { logOf } from '../../../shared/testing/memory-log';
import { BUILT_IN_PROFILES } from '../../features/profiles/built-in-profiles';
import { HEARTBEATS } from './framing-targets';
import { chunkStreams } from './log-targets';
import { bytesTarget, neverThrows, outcomeOf, textTarget } from './target';

/** Between them they use every kind of field. */
const MESSAGES = [
  `  - id: 1
    name: Pose
    fields:
      - { name: n, type: u8 }
      - { name: mode, type: u8, bits: [0, 2], enum: { 0: idle, 1: drive } }
      - { name: at, count: n, size: 4, fields: [{ name: x, type: i16le, scale: 0.1, add: 1 }] }
      - { name: big, type: u64be, unit: m, optional: true }
      - { name: tail, type: bytes, count: rest }
`,
  `  - id: [2, 3]
    name: Status
    chunks:
      1: { name: code, type: i32le }
      2: { name: label, type: pistring }
      130: { name: samples, type: f32le, count: prefixed }
      4: { name: inner, chunks: { 1: { name: t, type: pitime }, 300: { name: v, type: f64le } } }
`,
  `  - id: any
    name: Line
    separator: ','
    terminator: '*'
    fields:
      - &word { name: word, type: text }
      - { <<: *word, name: count, type: integer }
      - { name: lat, offset: 2, type: degmin }
      - { name: rest, type: decimal, count: rest }
`,
  `  - id: 4
    name: Table
    fields:
      - { name: length, offset: 0, type: i32le }
      - { name: names, type: text, size: 2, count: length }
      - { name: rows, count: prefixed, fields: [{ name: cells, type: pibytes, count: 2 }] }
      - { name: groups, count: rest, fields: [{ name: on, type: bool, count: length }] }
`,
];
const BODY =
  'body: [{ header: FD, offset: 10, length: { offset: 1, type: u8 }, zeroFill: true }]\n';
const PROFILE = `messages:\n${MESSAGES.join('')}`;

const PAYLOADS = [
  Buffer.of(),
  Buffer.alloc(40),
  Buffer.alloc(40, 0xff),
  Buffer.from('02010a00000014000000000000000000000501', 'hex'),
  Buffer.from('0100000041420100000001000000aa000000000101', 'hex'),
  Buffer.from(nmeaSentence('GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9')),
  ubxFrame(0x135, noise(dice(1), 92)),
  ...HEARTBEATS,
  ...chunkStreams(),
];

const upToSecondMessage = (text) => text.split(/^(?= {2}- id:)/m, 2).join('');
const idOf = ({ id }) => (Array.isArray(id) ? id[0] : 99);

/** All that the window and the exports do with a record. */
function show(decoder, id, payload) {
  const decoded = decoder.decode(id, payload);
  if (!decoded) return undefined;
  JSON.stringify(decodedToJson(decoded));
  summarize(decoded, 200);
  const codec = decoder.codecOf(decoder.messageOf(id));
  new ColumnBatch(codec, columnsOf(codec.fields)).add(payload, 0, payload.length);
  const nodes = decodedTree(decoder, id, payload)?.nodes ?? [];
  for (const { path, children = [], isNumeric } of nodes) {
    nodes.push(...children.slice(0, 4));
    if (isNumeric) decoder.field(path).number(payload, 0, payload.length);
  }
  return decoded.error;
}

export const profile = textTarget(
  () => [
    ...MESSAGES.flatMap((message) => [`messages:\n${message}`, `${BODY}messages:\n${message}`]),
    ...[...BUILT_IN_PROFILES.values()].map(({ text }) => upToSecondMessage(text())),
    `messages:
  - { id: 1, name: M1, fields: &f0 [{ name: a, type: u8 }] }
  - { id: 2, name: M2, fields: &f1 [{ name: a, fields: *f0 }, { name: b, fields: *f0 }] }
`,
    JSON.stringify({ messages: [{ id: 1, name: 'A', fields: [{ name: 'a', type: 'u8' }] }] }),
  ],
  (text) => {
    const parsed = parseProfile(text);
    const field = { name: 'added', type: 'u8', offset: 0 };
    const edit = { kind: 'field', id: 1, messageName: 'New', field };
    // An edit parses three times over, so only some inputs get one.
    if (text.length % 4 === 0) outcomeOf(() => editProfile(text, edit));
    return neverThrows(() => {
      const decoder = new Decoder(parsed);
      return parsed.messages.slice(0, 4).map((message) => {
        jsonSchemaOf(message.name, decoder.fieldsOf(message));
        return PAYLOADS.map((payload) => Boolean(show(decoder, idOf(message), payload)));
      });
    });
  },
);

const DECODERS = [
  parseProfile(PROFILE),
  ...['gnss', 'mavlink', 'modbus', 'lines'].map((name) => BUILT_IN_PROFILES.get(name).profile()),
].map((parsed) => new Decoder(parsed));
const DECODABLE = DECODERS.flatMap((decoder) =>
  decoder.profile.messages
    .filter(({ fields, chunks }) => fields ?? chunks)
    .map((message) => [decoder, idOf(message)]),
);

/** The first two bytes pick the message. */
export const payload = bytesTarget(
  () =>
    DECODABLE.flatMap((_, k) =>
      PAYLOADS.slice(3)
        .filter((_, j) => k < 8 || (j + k) % 4 === 0)
        .map((data) => [k & 255, k >> 8, ...data]),
    ),
  (input) => {
    const [decoder, id] = DECODABLE[((input[0] ?? 0) + 256 * (input[1] ?? 0)) % DECODABLE.length];
    return neverThrows(() => show(decoder, id, input.subarray(2)));
  },
);

const LOG = logOf([1, 2, 4, 9].flatMap((id) => PAYLOADS.map((data, k) => record(id, k, data))));

export const filter = textTarget(
  () => [
    'id == 7 && size > 16 || !(n <= 0b11)',
    'id in (1, 3..5) and not error',
    'data[2] & 0x80 != 0 || data contains hex"DE AD"',
    'time >= 1:30 && dt > 250ms && Status.inner.t < 12.5',
    'Pose.mode == "drive" && Pose.at[0].x > -1.5e3 && Pose.big & 1 == 1',
    "Status.label contains 'r\\u006f' || Status.samples[1] in (1..2.5) || Line",
    'Table.`groups`[0].on[0] == true && Pose.tail != "a" && Line.lat >= Line.count',
  ],
  (text) => {
    neverThrows(() => completeFilter(text, text.length >> 1, DECODERS[0]));
    const passes = compileFilter(text, DECODERS[0], LOG);
    const results = new Set();
    for (const cursor = LOG.cursor(); cursor.next();)
      results.add(neverThrows(() => passes(cursor)));
    return [...results];
  },
);
