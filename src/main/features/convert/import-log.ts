import { existsSync, rmSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { ByteSource } from '../../../shared/binlog/byte-window';
import { concatenate } from '../../../shared/convert/concatenate';
import type { ImportChoices, Sender } from '../../../shared/convert/import-choices';
import { importFormatOf, isLog, SIGNATURE_BYTES } from '../../../shared/convert/import-formats';
import { ImportRun } from '../../../shared/convert/import-run';
import { type ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { LogdeckError } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import { splitTime } from '../../../shared/time';
import type { Outcome } from '../../../shared/tools/outcome';
import { onFile } from '../../engine/files/file-error';
import { FileSources } from '../../engine/files/file-source';
import { checkOutput, type Output, PendingOutput, saveFile } from '../../engine/files/output';
import { writeLog } from '../../engine/logs/write-log';
import { profileBeside } from '../profiles/profile-beside';
import { gunzip, isGzip } from './gunzip';
import { IMPORTERS } from './importers';

/** A capture may begin within a frame. With more left over, it has other traffic too. */
const CLEAR_SHARE = 0.95;

export interface ImportOptions extends ImportChoices {
  /** In the order that their records are to have. */
  files: string[];
  output: Output;
}

export interface ImportOutcome extends Outcome {
  /** What reads the log: the file that was written beside it, the one given, or a built-in one. */
  profile?: string;
  /** Of a capture that was not framed: the built-in profile whose frames its payloads hold. */
  fits?: string;
  /** Of a capture, those that sent the most first. */
  senders: Sender[];
}

/** Makes one log of foreign files. Each is unpacked beside the output first, if it is gzipped. */
export async function importLog(
  options: ImportOptions,
  progress: Progress,
): Promise<ImportOutcome> {
  const { files, output, ...choices } = options;
  const run = await startRun(choices);
  const sources = new FileSources();
  const unpacked: string[] = [];
  let shown = 0;
  /** An importer may read a file twice. */
  const report = (k: number, share: number): void =>
    progress((shown = Math.max(shown, (k + share) / files.length)));
  try {
    const inputs: ImportInput[] = [];
    for (const [k, file] of files.entries()) {
      let input = inputOf(file, file, sources.open(file), run, (share) => report(k, share));
      if (isGzip(headOf(sources.open(file)))) {
        const { temporary } = new PendingOutput(output, files);
        unpacked.push(temporary);
        const isWhole = await gunzip(file, temporary, () => progress(shown));
        if (!isWhole) run.warnings.add(`${file} ends within its gzip data; what it holds is read.`);
        input = inputOf(file, temporary, sources.open(temporary), run, (share) => report(k, share));
      }
      inputs.push(input);
    }
    const groups = await groupsOf(inputs);
    shown = 0;
    return await write(groups, inputs, run, options);
  } finally {
    sources.close();
    for (const file of unpacked) rmSync(file, { force: true });
  }
}

async function startRun(choices: ImportChoices): Promise<ImportRun> {
  if (choices.profile === undefined) return new ImportRun(choices);
  const { openProfile, firstWarnings } = await import('../profiles/load-profile');
  const { profile, warnings } = openProfile(choices.profile);
  const run = new ImportRun(choices, profile);
  for (const warning of firstWarnings(warnings)) run.warnings.add(warning);
  return run;
}

function headOf(source: ByteSource): Uint8Array {
  const head = new Uint8Array(SIGNATURE_BYTES);
  return head.subarray(0, source.read(head, 0));
}

/** Reports at each read, so that a stretch that gives no records can be cancelled too. */
function inputOf(
  name: string,
  file: string,
  source: ByteSource,
  run: ImportRun,
  progress: Progress,
): ImportInput {
  const stats = onFile('open', name, () => statSync(file));
  if (!stats.isFile()) throw new LogdeckError('not-a-file', `${name} is not a file.`);
  const read: ByteSource['read'] = (into, position) => {
    progress(position / (stats.size || 1));
    return source.read(into, position);
  };
  return new ImportInput(name, { read }, stats.size, run);
}

type Group = () => Iterable<ImportedRecord>;

/** Neighbours of one format are read as one, since a stream may go on in the next file. */
async function groupsOf(inputs: ImportInput[]): Promise<Group[]> {
  const formats = inputs.map(({ name, source }) => {
    const head = headOf(source);
    if (!isLog(head)) return importFormatOf(name, head);
    throw new LogdeckError(
      'foreign',
      `${name} is a log already.`,
      'Open it as it is; unpack it first if it is gzipped.',
    );
  });
  const groups: Group[] = [];
  for (let [from, to] = [0, 1]; from < inputs.length; to++) {
    if (formats[to] === formats[from]) continue;
    const [importer, own] = [await IMPORTERS[formats[from]](), inputs.slice(from, to)];
    groups.push(() => importer(own));
    from = to;
  }
  return groups;
}

function* recordsOf(groups: Group[]): Generator<ImportedRecord> {
  for (const records of groups) yield* records();
}

async function write(
  groups: Group[],
  inputs: ImportInput[],
  run: ImportRun,
  options: ImportOptions,
): Promise<ImportOutcome> {
  const { files, output, rebase } = options;
  if (groups.length > 1)
    run.warnings.add('The files are of different kinds, and their ids may coincide.');
  const warnings = () => [
    ...inputs.flatMap((input) => input.warnings(inputs.length > 1)),
    ...run.warnings,
  ];
  const records = groups.length === 1 ? groups[0]()[Symbol.iterator]() : recordsOf(groups);
  let next = records.next();
  if (next.done) {
    const fault = `${files.join(', ')} hold${files.length > 1 ? '' : 's'} no record to import.`;
    throw new LogdeckError('no-records', fault, warnings().join(' ') || undefined);
  }
  const zero = rebase ? next.value.time : 0n;
  const beside = resolve(profileBeside(output.file));
  const written = writeLog(output, { inputs: files, userHeader: run.userHeader }, (writer) => {
    for (; !next.done; next = records.next()) {
      const { id, time, data } = next.value;
      const [sec, nsec] = splitTime(time - zero);
      writer.append(id, sec, nsec, data);
    }
    if (run.messages.size > 0) checkOutput({ file: beside, force: output.force }, files);
  });
  if (run.messages.size > 0) {
    saveFile(beside, await profileText(run, files));
    run.notes.add(`The fields are in the profile ${beside}.`);
  } else if (existsSync(beside)) {
    run.warnings.add(`${beside} is not from this import, but the window will use it for the log.`);
  }
  const profile = run.messages.size > 0 ? beside : (options.profile ?? run.recognised);
  const fits = await framingOf(run.unframed);
  if (fits)
    run.notes.add(`The traffic is ${fits}: with --profile ${fits}, its frames become the records.`);
  const { notes, senders } = run;
  return { ...written, warnings: warnings(), notes: [...notes], profile, fits, senders };
}

async function profileText({ messages }: ImportRun, files: string[]): Promise<string> {
  const { stringify } = await import('yaml');
  const description = `The fields of ${basename(files[0])}`;
  return stringify({ version: 1, description, messages: [...messages.values()] });
}

async function framingOf(payloads: Uint8Array[]): Promise<string | undefined> {
  if (payloads.length === 0) return undefined;
  const found = (await import('../profiles/recognise-stream')).recogniseStream(
    concatenate(payloads),
  );
  return found && !found.isText && found.share >= CLEAR_SHARE ? found.profile : undefined;
}
