import { statSync } from 'node:fs';
import type { Log } from '../../../shared/binlog/log';
import { LogdeckError } from '../../../shared/errors';
import { describeEvidence, describeFraming } from '../../../shared/guess/describe-guess';
import { LEAST_RECORDS } from '../../../shared/guess/fields/guess-fields';
import { guessMessages, MAX_GUESSED_IDS } from '../../../shared/guess/fields/guess-messages';
import { JUDGED_BYTES } from '../../../shared/guess/framing/guess-framing';
import { writeProfile } from '../../../shared/profiles/write-profile';
import { noProgress, type Progress } from '../../../shared/progress';
import { formatCount, plural } from '../../../shared/units';
import { onFile } from '../../engine/files/file-error';
import { withFileSource } from '../../engine/files/file-source';
import { openLog } from '../../engine/logs/open-log';
import { openProfile } from '../profiles/load-profile';
import { guessStream } from './guess-stream';

const MOST_NAMED_IDS = 12;

export interface GuessOptions {
  /** Takes a log's payloads, one after another, for a raw stream. */
  stream?: boolean;
}

export interface ProfileGuess {
  /** The profile, as YAML. */
  text: string;
  /** What was found and on what evidence, in sentences. */
  notes: string[];
  warnings: string[];
}

/** The framing of raw streams, or the messages of a log. Throws `no-guess` if nothing is borne out. */
export function guessProfile(
  paths: string[],
  { stream }: GuessOptions = {},
  progress: Progress = noProgress,
): ProfileGuess {
  const logs = paths.filter(isLog);
  if (logs.length === 0) return framingGuess(headOfFiles(paths), progress);
  if (logs.length < paths.length) {
    const raw = paths.find((path) => !logs.includes(path));
    throw new LogdeckError(
      'usage',
      `${logs[0]} is a log, and ${raw} is not.`,
      'Give one kind at a time.',
    );
  }
  const warnings: string[] = [];
  const log = openLog(paths, { progress, onWarning: (message) => warnings.push(message) });
  try {
    const guess = stream ? framingGuess(headOfLog(log), progress) : messagesGuess(log, progress);
    return { ...guess, warnings: [...warnings, ...guess.warnings] };
  } finally {
    log.close();
  }
}

function framingGuess(bytes: Uint8Array, progress: Progress): ProfileGuess {
  const guesses = guessStream(bytes, progress);
  if (guesses.length === 0) {
    const tip = 'Check the baud rate, or give a longer stream.';
    throw new LogdeckError('no-guess', `Found no framing in ${plural(bytes.length, 'byte')}.`, tip);
  }
  const notes = guesses.map(
    (guess, k) => `${k + 1}. ${describeFraming(guess)}: ${describeEvidence(guess)}.`,
  );
  const [best] = guesses;
  const description = `A guess: ${describeEvidence(best)}`;
  const text = best.protocol
    ? openProfile(best.protocol).text()
    : writeProfile({ name: 'guess', description, framing: best.framing, body: [], messages: [] });
  return { text, notes, warnings: [] };
}

function messagesGuess(log: Log, progress: Progress): ProfileGuess {
  const { ids } = log.idList;
  if (ids.length > MAX_GUESSED_IDS) {
    const fault = `The log has ${formatCount(ids.length)} ids; a guess takes at most ${MAX_GUESSED_IDS}.`;
    throw new LogdeckError('limit', fault, 'Cut out those that matter, with "logdeck cut --id".');
  }
  const messages = guessMessages(log, [...ids], progress);
  const need = `A guess needs at least ${LEAST_RECORDS} records of an id, with values that change and are no noise.`;
  if (messages.length === 0) {
    throw new LogdeckError(
      'no-guess',
      'Found no fields.',
      `${need} For bytes that are not yet framed, give --stream.`,
    );
  }
  const left = ids.filter((one) => !messages.some(({ id }) => id[0] === one));
  const named =
    left.slice(0, MOST_NAMED_IDS).join(', ') + (left.length > MOST_NAMED_IDS ? ', …' : '');
  return {
    text: writeProfile({
      name: 'guess',
      description: 'A guess, from how the values behave',
      body: [],
      messages,
    }),
    notes: messages.map(
      ({ name, fields = [] }) =>
        `${name}: ${fields.map(({ name, type }) => `${name} ${type}`).join(', ')}`,
    ),
    warnings:
      left.length > 0
        ? [`Found no fields for ${plural(left.length, 'id')}: ${named}. ${need}`]
        : [],
  };
}

function isLog(path: string): boolean {
  if (onFile('open', path, () => statSync(path)).isDirectory()) return true;
  return new TextDecoder().decode(headOfFiles([path], 6)) === 'BINLOG';
}

function headOfFiles(files: string[], most = JUDGED_BYTES): Uint8Array {
  const head = new Uint8Array(most);
  let size = 0;
  for (const file of files)
    size += withFileSource(file, (source) => source.read(head.subarray(size), 0));
  return head.subarray(0, size);
}

function headOfLog(log: Log): Uint8Array {
  const head = new Uint8Array(JUDGED_BYTES);
  let size = 0;
  for (const cursor = log.cursor(); size < head.length && cursor.next();) {
    const payload = cursor.payload(0, head.length - size);
    head.set(payload, size);
    size += payload.length;
  }
  return head.subarray(0, size);
}
