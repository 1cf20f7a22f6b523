import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodedToJson } from '../../../shared/fields/to-json';
import { readDescriptors } from '../../../shared/formats/protobuf/read-descriptors';
import { decoderOf, PROTO_FILES, protoDecoder } from '../../../shared/testing/schemas';
import { tempFile, tempFolder } from '../../testing/files';

const PYTHON = '/usr/bin/python3';
const HAS_REFERENCE =
  spawnSync('protoc', ['--version']).status === 0 &&
  spawnSync(PYTHON, ['-c', 'import google.protobuf']).status === 0;

/** Python's own well-known types, so that ours are checked too. */
const PRINT_WELL_KNOWN = `
import sys
from google.protobuf import descriptor_pb2, struct_pb2, timestamp_pb2, wrappers_pb2
files = descriptor_pb2.FileDescriptorSet()
for module in struct_pb2, timestamp_pb2, wrappers_pb2:
    module.DESCRIPTOR.CopyToProto(files.file.add())
sys.stdout.buffer.write(files.SerializeToString())`;

test.skipIf(!HAS_REFERENCE)('reads random messages as python3-protobuf does', () => {
  const cwd = tempFolder();
  for (const [name, text] of Object.entries(PROTO_FILES)) tempFile(name, text, cwd);
  tempFile('known.pb', execFileSync(PYTHON, ['-c', PRINT_WELL_KNOWN]), cwd);
  const flags = ['--descriptor_set_in=known.pb', '-I.', '--include_imports', '-oall.pb'];
  execFileSync('protoc', [...flags, 'rig.proto'], { cwd });
  const seed = String(fc.readConfigureGlobal().seed);
  const script = resolve('src/main/testing/random-messages.py');
  const printed = execFileSync(PYTHON, [script, 'all.pb', 'rig.Status', seed, '150'], {
    cwd,
    maxBuffer: 2 ** 26,
  });
  const lines = printed.toString().trim().split('\n');
  expect(lines).toHaveLength(150);

  const decoders = [
    protoDecoder(PROTO_FILES, 'Status'),
    decoderOf({ protobuf: readDescriptors(readFileSync(join(cwd, 'all.pb')), 'rig.Status') }),
  ];
  for (const [hex, fields] of lines.map((line) => JSON.parse(line))) {
    for (const decoder of decoders) {
      const decoded = decoder.decode(1, Buffer.from(hex, 'hex'));
      expect(decodedToJson(decoded)).toEqual({ message: 'M', fields });
    }
  }
});
