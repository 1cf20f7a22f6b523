import type { Log } from '../../../shared/binlog/log';
import {
  C_TARGETS,
  type CTarget,
  type HeaderOptions,
  type Headers,
  type Remark,
} from '../../../shared/formats/c/headers';
import { importHeader } from '../../../shared/formats/c/import-headers';
import type { IdSample } from '../../../shared/profiles/from-headers/fit';
import {
  matchStructs,
  type StructMatch,
} from '../../../shared/profiles/from-headers/match-structs';
import {
  type ImportedStruct,
  messageFrom,
} from '../../../shared/profiles/from-headers/plan-message';
import { sampleIds } from '../../../shared/profiles/from-headers/sample-ids';
import type { Profile } from '../../../shared/profiles/profile';
import type { Progress } from '../../../shared/progress';
import { readHeaders } from './read-headers';

/** Other targets are tried for this long, since each means reading the headers again. */
const OTHER_TARGETS_MS = 3000;

export interface MatchInput {
  /** Files and folders; or else pasted text. */
  source: string[] | string;
  options: HeaderOptions & { target: CTarget };
  profile?: Pick<Profile, 'body' | 'messages'>;
  lastImport: ImportedStruct[];
}

export interface MatchedHeaders {
  matches: StructMatch[];
  samples: IdSample[];
  warnings: Remark[];
  betterTarget?: CTarget;
}

const idsOf = (id?: number[] | string): number[] => (Array.isArray(id) ? id : []);

/** How many of the log's ids a struct is proposed for and decodes, in the layout that its header implies. */
const scoreOf = (matches: StructMatch[]): number =>
  matches
    .filter(({ layout, struct }) => layout === struct.layout)
    .flatMap(({ ids, fitting }) => ids.filter((id) => fitting.includes(id))).length;

/** Reads headers, and proposes ids of the log for their structs. */
export function matchHeaders(log: Log, input: MatchInput, progress: Progress): MatchedHeaders {
  const {
    source,
    options,
    lastImport,
    profile: { body, messages } = { body: [], messages: [] },
  } = input;
  const read = (target: CTarget): Headers =>
    typeof source === 'string'
      ? importHeader(source, { ...options, target })
      : readHeaders(source, { ...options, target });
  const headers = read(options.target);
  const samples = sampleIds(log, (done) => progress(done / 3));
  const imported = new Map(
    headers.structs.flatMap(({ name }) => {
      const last = lastImport.find(({ struct }) => struct === name);
      const ids = idsOf(messageFrom(name, messages, last)?.id);
      return ids.length > 0 ? [[name, ids] as const] : [];
    }),
  );
  const setting = {
    samples,
    body,
    imported,
    taken: new Set(messages.flatMap(({ id }) => idsOf(id))),
  };
  const matches = matchStructs(headers, setting, (done) => progress((1 + done) / 3));

  let [betterTarget, best]: [CTarget | undefined, number] = [undefined, scoreOf(matches)];
  const deadline = performance.now() + OTHER_TARGETS_MS;
  for (const target of Object.keys(C_TARGETS) as CTarget[]) {
    if (best === samples.length || performance.now() > deadline) break;
    if (target === options.target) continue;
    const score = scoreOf(matchStructs(read(target), setting, () => progress(2 / 3)));
    if (score > best) [betterTarget, best] = [target, score];
  }
  return { matches, samples, warnings: headers.warnings, betterTarget };
}
