import { CandumpReader } from '../../can/candump';
import { type CanFrame, MAX_STORED_BYTES, storeFrame } from '../../can/frame';
import { recordIdOf } from '../../can/record-id';
import { detectEncoding } from '../../text';
import type { Nanos } from '../../time';
import type { ImportedRecord, ImportInput } from '../importer';
import { readLines } from '../read-lines';
import { ascFrames, isAsc } from './asc-frames';

const SAMPLED_BYTES = 64 * 1024;

const isRemark = (line: string): boolean => /^\s*(#|$)/.test(line);

/** The frames of a file of `candump -l` or of Vector's ASC. Undefined for any other file. */
export function canRecords(input: ImportInput): Iterable<ImportedRecord> | undefined {
  const head = input.head(SAMPLED_BYTES);
  const text = new TextDecoder(detectEncoding(head)).decode(head);
  const lines = text.split(/[\r\n]+/).filter((line) => !isRemark(line));
  if (isAsc(lines)) return recordsOf(input, ascFrames(input));
  const reader = new CandumpReader();
  const frames = lines.filter((line) => reader.read(line)).length;
  const isCandump = frames > 0 && frames >= lines.length / 10;
  return isCandump ? recordsOf(input, candumpFrames(input)) : undefined;
}

function* candumpFrames(input: ImportInput): Generator<{ time: Nanos; frame: CanFrame }> {
  const reader = new CandumpReader();
  let number = 0;
  for (const line of readLines(input)) {
    number++;
    const timed = reader.read(line);
    if (timed) yield timed;
    else if (!isRemark(line)) input.skip('lines that are no CAN frame', 1, number);
  }
}

function* recordsOf(
  { run }: ImportInput,
  frames: Iterable<{ time: Nanos; frame: CanFrame }>,
): Generator<ImportedRecord> {
  run.recognised ??= 'can';
  const buffer = new Uint8Array(MAX_STORED_BYTES);
  for (const { time, frame } of frames) {
    yield { id: recordIdOf(frame), time, data: buffer.subarray(0, storeFrame(frame, buffer)) };
  }
}
