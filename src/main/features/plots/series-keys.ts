import { EventEmitter } from 'node:events';
import { KeyIndex } from '../../../shared/plots/key-index';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { activeProfile } from '../profiles/active-profile';
import type { KeysFound } from './jobs';

/** The series of the open log, such as its senders. A worker finds them, and follows the log's growth. */
class SeriesKeys extends EventEmitter<{ changed: [] }> {
  /** None without a profile. */
  index?: KeyIndex;
  /** Changes when a series is found. */
  revision = 0;
  private scan?: AbortController;

  constructor(private readonly session: Session) {
    super();
    activeProfile(session).on('changed', () => this.restart());
    session.on('changed', (renumbered) => (renumbered ? this.restart() : this.catchUp()));
  }

  private restart(): void {
    const { decoder } = activeProfile(this.session);
    this.scan?.abort();
    this.scan = undefined;
    this.index = decoder && new KeyIndex(decoder);
    this.catchUp();
    this.changed();
  }

  private catchUp(): void {
    const { index } = this;
    const { log, jobs, reports } = this.session;
    if (!index) return;
    if (index.setIds(log.idList.ids)) this.changed();
    if (this.scan || index.scanned >= log.records) return;
    if (!index.needsScan) return void index.add([], log.records);

    const { signal } = (this.scan = new AbortController());
    const input = { parts: log.parts, profile: index.decoder.profile, from: index.scanned };
    const onPartial = ({ found, scanned }: KeysFound): void => {
      if (index.add(found, scanned) && !signal.aborted) this.changed();
    };
    jobs.run('plots', 'keys', input, { signal, onPartial }).then(
      () => {
        if (signal.aborted) return;
        this.scan = undefined;
        this.catchUp();
      },
      // A log that could not be read is left alone until it or the profile is changed.
      (error) => signal.aborted || reports.fail(error),
    );
  }

  private changed(): void {
    this.revision++;
    this.emit('changed');
  }
}

export const seriesKeys = oncePerSession((session) => new SeriesKeys(session));
