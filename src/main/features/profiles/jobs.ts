import type { ProtoReading } from '../../../shared/api/protos';
import type { Part } from '../../../shared/binlog/part';
import { learnFields } from '../../../shared/profiles/learn-fields';
import type { Profile } from '../../../shared/profiles/profile';
import type { ProtoMessage } from '../../../shared/profiles/proto-messages';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';
import { type Fit, fittingProfile } from './fitting-profile';
import { type LoadedProfile, openProfile } from './load-profile';
import type { MatchedHeaders, MatchInput } from './match-headers';
import type { ChosenProtos } from './try-protos';

export function fit({
  parts,
  files,
}: {
  parts: readonly Part[];
  files: string[];
}): Promise<Fit | undefined> {
  return withLog(parts, (log) => fittingProfile(log, files));
}

export async function headers(
  input: MatchInput & { parts: readonly Part[] },
  { progress }: JobContext,
): Promise<MatchedHeaders> {
  // Every log that is opened loads this group, and few need the C++ parser.
  const { matchHeaders } = await import('./match-headers');
  return withLog(input.parts, (log) => matchHeaders(log, input, progress));
}

/** Undefined if the records add nothing to the profile. */
export function learn(
  {
    parts,
    profile,
    from,
    to,
  }: { parts: readonly Part[]; profile: Profile; from: number; to: number },
  { progress }: JobContext,
): Promise<Profile | undefined> {
  return withLog(parts, (log) => {
    const learned = learnFields(log, profile, [from, to], progress);
    return learned === profile ? undefined : learned;
  });
}

export async function protoTrials(
  input: ChosenProtos & { parts: readonly Part[]; body: Profile['body'] },
  { progress }: JobContext,
): Promise<ProtoReading> {
  const { tryProtos } = await import('./try-protos');
  return withLog(input.parts, (log) => tryProtos(log, input, progress));
}

export async function protoMessages(input: ChosenProtos): Promise<ProtoMessage[]> {
  return (await import('./try-protos')).chosenMessages(input);
}

export function read({
  source,
  title,
}: {
  source: string;
  title: string;
}): Omit<LoadedProfile, 'text'> & { text: string } {
  const loaded = openProfile(source, title);
  return { ...loaded, text: loaded.text() };
}
