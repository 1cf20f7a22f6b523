import { readProtos } from '../formats/protobuf/read-proto';
import { Decoder } from '../profiles/decoder';
import { parseProfile } from '../profiles/parse-profile';
import { writeProfile } from '../profiles/write-profile';

const SCALARS =
  'double float int32 int64 uint32 uint64 sint32 sint64 fixed32 fixed64 sfixed32 sfixed64 bool string bytes Mode';
const everyScalar = (label, stem, first) =>
  SCALARS.split(' ')
    .map((type, k) => `  ${label} ${type} ${stem}_${type.toLowerCase()} = ${first + k};`)
    .join('\n');

/** Between them, every kind of field. */
export const PROTO_FILES = {
  'rig.proto': `syntax = "proto3";
package rig;
import "old.proto";
import "google/protobuf/timestamp.proto";
import "google/protobuf/struct.proto";
import "google/protobuf/wrappers.proto";
enum Mode { option allow_alias = true; IDLE = 0; RUN = 1; GO = 1; BROKEN = -1; }
message Status {
  message Node { sint32 load = 1; repeated Node children = 2; Node next = 3; }
${everyScalar('', 'one', 1)}
${everyScalar('repeated', 'many', 21)}
  optional int32 stated = 40;
  oneof source { string host = 41; Node node = 42; uint32 port = 43; }
  map<string, double> temps = 44;
  map<sint64, Node> nodes = 45;
  map<bool, Mode> modes = 46;
  google.protobuf.Timestamp at = 47;
  google.protobuf.Struct extra = 48;
  google.protobuf.UInt64Value total = 49;
  old.Legacy legacy = 536870911;
}`,
  'old.proto': `syntax = "proto2";
package rig.old;
enum Mode { OFF = 3; ON = 4; }
message Legacy {
${everyScalar('optional', 'one', 1)}
  repeated sint32 loose = 20;
  repeated fixed64 tight = 21 [packed = true];
  repeated group LastReading = 22 { optional int32 level = 23 [default = 7]; }
  extensions 100 to 199;
}
extend Legacy { optional string remark = 100; }`,
};

/** A `rig.Status` with scalars, a list, a oneof, maps and a timestamp. */
export const STATUS_HEX =
  '1805 30ff01 720161 800101 ba01020102 d202060801 12020803 e2020c0a016b11000000000000f03f ' +
  'ea0206080112020804 fa02020809';

export const protosOf = (texts, named = Object.keys(texts).slice(0, 1)) =>
  readProtos(named, {
    read: (file) => texts[file],
    find: (name) => (Object.hasOwn(texts, name) ? name : undefined),
  });

/** Id 1 is the message `M`, by way of a profile's text. */
export const decoderOf = (definition) =>
  new Decoder(
    parseProfile(
      writeProfile({ name: 'p', body: [], messages: [{ id: [1], name: 'M', ...definition }] }),
    ),
  );

export function protoDecoder(texts, type, more = {}) {
  const { catalog } = protosOf(texts);
  return decoderOf({ protobuf: catalog.typesOf(catalog.find(type)), ...more });
}

export const PROBE_MSG = `# Comments, constants and defaults are not sent.
uint8 LIMIT=7 # nor = this
string GREETING = "a # b"
Header header
bool ok true
float64[2] pair [1.0, 2.0]
uint8[] blob
char[<=3] letters
Nothing nothing
string<=8[] names
int64 big
================================================================================
MSG: std_msgs/Header
builtin_interfaces/Time stamp
string frame_id
================================================================================
MSG: rig/msg/Nothing
`;

/** A `PROBE_MSG`, little-endian. */
export const PROBE_HEX =
  '00010000 01000000 02000000 03000000 616200 01 000000000000f83f 00000000000000c0 02000000 beef ' +
  '0000 01000000 41 00 0000 01000000 02000000 7800 000000000000 ffffffffffffff7f';

/** A `FileDescriptorSet` of proto3's `message Volts { float v = 1; }`. */
export const VOLTS_DESCRIPTORS_HEX =
  '0a1c 2212 0a05566f6c7473 1209 0a0176 1801 2001 2802 6206 70726f746f33';
