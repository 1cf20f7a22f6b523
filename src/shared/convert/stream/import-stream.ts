import { SourceStream } from '../../capture/source-stream';
import { LogdeckError } from '../../errors';
import type { Framing } from '../../framing/framing';
import { detectEncoding } from '../../text';
import { type ImportedRecord, type ImportInput, MADE_UP_STEP } from '../importer';
import { readLines } from '../read-lines';
import { FrameTimes } from './frame-times';

const CHUNK_BYTES = 64 * 1024;
/** These cut where a read ends or a silence begins, which a file does not show. */
const TIMED_MODES: Framing['mode'][] = ['none', 'timeout', 'idle'];

/** The frames of a file of a device's bytes, timed by the clock that they carry. */
export function* importStream(input: ImportInput, framing: Framing): Generator<ImportedRecord> {
  if (TIMED_MODES.includes(framing.mode)) {
    const fault = `The framing "${framing.mode}" goes by when bytes arrive, and ${input.name} does not say.`;
    throw new LogdeckError('usage', fault, 'Give a profile that frames by the bytes themselves.');
  }
  const times = FrameTimes.of(framesOf(input, framing));
  let count = 0n;
  for (const record of framesOf(input, framing, (bytes) =>
    input.skip('bytes that are in no frame', bytes),
  )) {
    if (count === 0n) tellOfTimes(input, times);
    record.time = times ? times.next(record.data) : count * MADE_UP_STEP;
    count++;
    yield record;
  }
}

function tellOfTimes(input: ImportInput, times?: FrameTimes): void {
  if (!times) return input.makeUpTimes('carries no clock');
  const counts = times.isDated ? '' : ', which gives no date';
  input.run.notes.add(`The times of ${input.name} are those of the clock in it${counts}.`);
}

function* framesOf(
  input: ImportInput,
  framing: Framing,
  onMissed?: (bytes: number) => void,
): Generator<ImportedRecord> {
  const records: ImportedRecord[] = [];
  const stream = new SourceStream(
    { id: 1, framing },
    {
      record: (id, time, data) => records.push({ id, time, data: data.slice() }),
      missed: (_, { length }) => onMissed?.(length),
    },
  );
  for (const chunk of chunksOf(input)) {
    stream.push(chunk, 0n);
    yield* records.splice(0);
  }
  stream.settle('end');
  yield* records;
}

/** The device's bytes. An editor or a shell that saved its text may have added a mark, or made it UTF-16. */
export function* chunksOf(input: ImportInput): Generator<Uint8Array> {
  const head = input.head(64);
  if (
    head[0] >= 0xfe &&
    detectEncoding(head) !== 'utf-8' &&
    head.filter((byte) => byte === 0).length >= head.length / 3
  ) {
    const utf8 = new TextEncoder();
    for (const line of readLines(input)) yield utf8.encode(`${line}\r\n`);
    return;
  }
  const buffer = new Uint8Array(CHUNK_BYTES);
  const hasMark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  for (
    let position = hasMark ? 3 : 0, length;
    (length = input.source.read(buffer, position)) > 0;
    position += length
  ) {
    yield buffer.subarray(0, length);
  }
}
