import { setTimeout as sleep } from 'node:timers/promises';
import type { dropoutsRequests, DropoutsState } from '../../../shared/api/dropouts';
import { noSilences, type Dropout } from '../../../shared/dropouts/silences';
import { toSeconds } from '../../../shared/time';
import { formatDuration } from '../../../shared/units';
import { activeProfile } from '../profiles/active-profile';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';

/** Its index may have come from the cache, so a larger log is not read through unasked. */
const MOST_BYTES_UNASKED = 4e9;
/** A growing log is looked at no more often than this. */
const PAUSE_MS = 1000;

/** The search of one numbering of the log, which carries on as it grows. */
class Search {
  total = 0;
  listed: Dropout[] = [];
  scanning?: number;
  isAsked = false;
  private silences = noSilences();
  private isBusy = false;
  private readonly controller = new AbortController();

  constructor(
    private readonly session: Session,
    private readonly onChange: () => void,
  ) {}

  get awaitsRequest(): boolean {
    return (
      !this.isAsked &&
      !this.isBusy &&
      this.silences.scanned === 0 &&
      this.session.log.bytes > MOST_BYTES_UNASKED
    );
  }

  catchUp(): void {
    const { log, parts, reports } = this.session;
    if (this.isBusy || this.silences.scanned >= log.records) return;
    if (this.awaitsRequest) return this.onChange();
    if (parts?.indexing !== undefined) return;
    this.isBusy = true;
    this.scan().catch((error) => {
      if (this.controller.signal.aborted) return;
      this.scanning = undefined;
      this.onChange();
      reports.fail(error);
    });
  }

  stop(): void {
    this.controller.abort();
  }

  private async scan(): Promise<void> {
    const { log, jobs } = this.session;
    const { signal } = this.controller;
    const onProgress = (fraction: number): void => {
      if (this.silences.scanned > 0) return;
      this.scanning = fraction;
      this.onChange();
    };
    const input = { parts: log.parts, silences: this.silences };
    const found = await jobs.runSurely('dropouts', 'find', input, { signal, onProgress });
    ({ silences: this.silences, total: this.total, listed: this.listed } = found);
    this.scanning = undefined;
    this.onChange();
    await sleep(PAUSE_MS, undefined, { signal, ref: false });
    this.isBusy = false;
    this.catchUp();
  }
}

/** Lists the silences of each id, and marks them on the timeline. */
export function dropoutsFeature(session: Session): Feature<typeof dropoutsRequests> {
  const { state, reports, labels } = session;
  const listed = (): DropoutsState['dropouts']['listed'] =>
    search.listed.map((dropout) => ({ ...dropout, ...labels.of(dropout.id) }));
  const publish = (): void => {
    state.touch('dropouts');
    reports.setAnnotations(
      'dropouts',
      listed().map(({ id, name = `Id ${id}`, from, to }) => {
        const label = `${name} is silent for ${formatDuration(toSeconds(to - from))}`;
        return { kind: 'dropout', label, from, to, id };
      }),
    );
  };
  let search = new Search(session, publish);

  state.provide('dropouts', () => {
    const { total, scanning, awaitsRequest } = search;
    return { total, listed: listed(), scanning, awaitsRequest };
  });
  activeProfile(session).on('changed', publish);
  session.on('changed', (renumbered) => {
    if (renumbered) {
      search.stop();
      search = new Search(session, publish);
      publish();
    }
    search.catchUp();
  });

  return {
    handlers: {
      'dropouts.find': () => {
        search.isAsked = true;
        search.catchUp();
        publish();
      },
    },
  };
}
