import { learnedWarnings, learnsFields } from '../../../shared/profiles/learn-fields';
import type { Profile } from '../../../shared/profiles/profile';
import type { Session } from '../../engine/session/session';

/** The first fields show at once, and the rest of a long log is read in steps of growing length. */
const FIRST_RECORDS = 10_000;
const GROWTH = 8;

/** Keeps a profile that finds its fields in the records up with the open log, in a worker. */
export class FieldLearning {
  private given?: Profile;
  private profile?: Profile;
  /** The records before this one have been learned from. */
  private done = 0;
  private running?: AbortController;

  constructor(
    private readonly session: Session,
    private readonly onLearned: (profile: Profile) => void,
  ) {
    session.on('changed', (renumbered) =>
      renumbered ? this.start(this.given) : void this.catchUp(),
    );
  }

  start(profile: Profile | undefined): void {
    this.running?.abort();
    this.running = undefined;
    this.given = this.profile = profile && learnsFields(profile) ? profile : undefined;
    this.done = 0;
    this.session.reports.setProblems('fields', []);
    void this.catchUp();
  }

  private async catchUp(): Promise<void> {
    const { log, jobs, reports } = this.session;
    const { profile, done } = this;
    if (!profile || this.running || done >= log.records) return;
    const running = (this.running = new AbortController());
    const to = Math.min(log.records, FIRST_RECORDS + GROWTH * done);
    try {
      const input = { parts: log.parts, profile, from: done, to };
      const learned = await jobs.run('profiles', 'learn', input, { signal: running.signal });
      if (running.signal.aborted) return;
      [this.running, this.done, this.profile] = [undefined, to, learned ?? profile];
      if (learned) {
        reports.setProblems(
          'fields',
          learnedWarnings(learned).map((message) => ({ severity: 'warning', message })),
        );
        this.onLearned(learned);
      }
      void this.catchUp();
    } catch (error) {
      // It stays marked as running, so that the failure is not met again at each new record.
      reports.fail(error);
    }
  }
}
