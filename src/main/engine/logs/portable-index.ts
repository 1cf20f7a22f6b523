// An index that a user keeps, and may copy with its log: a signature, a SHA-1 of the rest, and then the
// index of each part in V8's serialisation. The cache knows a file by its inode; this, by its bytes.

import { createHash } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { codesOf } from '../../../shared/binlog/codes';
import { CHUNK_RECORDS, type PartIndex } from '../../../shared/binlog/part-index';
import { LogdeckError } from '../../../shared/errors';
import { onFile } from '../files/file-error';
import { withFileSource } from '../files/file-source';
import { type Output, writeWhole } from '../files/output';
import type { FileLog } from './file-log';
import { INDEX_VERSION } from './index-cache';

const SIGNATURE = Buffer.from('LOGDECK INDEX 1\n');
const BODY_START = SIGNATURE.length + 20;
const SAMPLES = 256;
const SAMPLE_BYTES = 4096;

const digestOf = (bytes: Uint8Array): Buffer => createHash('sha1').update(bytes).digest();

/** Covers all of a file of up to 1 MiB, and that much of a larger one, spread from end to end. */
function stampOf(file: string, size: number): string {
  const sampled = new Uint8Array(Math.min(size, SAMPLES * SAMPLE_BYTES));
  const stride = Math.max(SAMPLE_BYTES, (size - SAMPLE_BYTES) / (SAMPLES - 1));
  withFileSource(file, (source) => {
    for (let k = 0, at = 0; at < sampled.length; k++, at += SAMPLE_BYTES)
      source.read(sampled.subarray(at, at + SAMPLE_BYTES), Math.round(k * stride));
  });
  return [INDEX_VERSION, endianness(), size, digestOf(sampled).toString('hex')].join();
}

export function savePortableIndex(log: FileLog, output: Output): void {
  const byStamp = log.parts.map((part) => {
    const { file, index } = part;
    const codes = Array.from({ length: Math.ceil(index.records / CHUNK_RECORDS) }, (_, k) =>
      codesOf(log, part, k).subarray(0, index.records - k * CHUNK_RECORDS),
    );
    return [stampOf(file, index.size), { ...index, codes, savedCodes: undefined }] as const;
  });
  const body = serialize(new Map(byStamp));
  writeWhole(output, log.files, (temporary) =>
    writeFileSync(temporary, Buffer.concat([SIGNATURE, digestOf(body), body])),
  );
}

function decode(bytes: Buffer): Map<string, PartIndex> | undefined {
  const body = bytes.subarray(BODY_START);
  if (!digestOf(body).equals(bytes.subarray(SIGNATURE.length, BODY_START))) return undefined;
  try {
    return deserialize(body);
  } catch {
    // A newer Node has written it.
    return undefined;
  }
}

/** Gives a part's index, if `saved` has one of the part as it is now. */
export function loadPortableIndex(
  saved: string,
  onWarning?: (message: string) => void,
): (file: string) => PartIndex | undefined {
  const head = Buffer.alloc(SIGNATURE.length);
  withFileSource(saved, (source) => source.read(head, 0));
  if (!head.equals(SIGNATURE))
    throw new LogdeckError('bad-index', `${saved} is not an index that Logdeck has saved.`);
  const byStamp = decode(onFile('read', saved, () => readFileSync(saved)));
  const fault = byStamp ? 'was not made from' : 'is damaged, and cannot serve';
  return (file) => {
    const index = byStamp?.get(stampOf(file, statSync(file).size));
    if (!index) onWarning?.(`The index ${saved} ${fault} ${file}, which is indexed anew.`);
    return index;
  };
}
