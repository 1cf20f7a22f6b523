import type { Part } from '../../../shared/binlog/part';
import { Body, type BodyRule } from '../../../shared/fields/body';
import { recordSpan, type Selection } from '../../../shared/filter/selection';
import { SAMPLED_BYTES } from '../../../shared/guess/fields/guess-messages';
import { samplePayloads } from '../../../shared/guess/fields/sample-payloads';
import { type PayloadStudy, studyPayloads } from '../../../shared/guess/fields/study-payloads';
import type { FramingGuess } from '../../../shared/guess/framing/guess-framing';
import { withLog } from '../../engine/logs/file-log';
import { guessStream } from './guess-stream';
import type { JobContext } from '../../engine/jobs/job';
import { type GuessOptions, guessProfile, type ProfileGuess } from './guess-profile';

export function profile(
  { paths, ...options }: GuessOptions & { paths: string[] },
  { progress }: JobContext,
): ProfileGuess {
  return guessProfile(paths, options, progress);
}

export function framing(bytes: Uint8Array, { progress }: JobContext): FramingGuess[] {
  return guessStream(bytes, progress);
}

interface FieldsInput {
  parts: readonly Part[];
  id: number;
  range: Selection;
  rules: BodyRule[];
}

/** Of the bodies of an id's records: offsets count from there. */
export function fields({ parts, id, range, rules }: FieldsInput): Promise<PayloadStudy> {
  const body = new Body(rules, 0);
  return withLog(parts, (log) => {
    const payloads = samplePayloads(log, id, SAMPLED_BYTES, recordSpan(log, range));
    return studyPayloads(
      payloads.flatMap((bytes) =>
        body.find(bytes, 0, bytes.length) ? [bytes.slice(body.start, body.end)] : [],
      ),
    );
  });
}
