import { LogdeckError } from '../../errors';
import type { ImportRun } from '../import-run';
import { endpointTest } from './endpoint';

/** The second sender to port 2368 gets the id 102368, and the third 202368. */
const ID_STEP = 100_000;
/** An id has 31 bits. Further senders are imported, but neither listed nor told apart. */
const MAX_SENDERS = 20_000;
const MAX_LISTED = 200;
const MAX_NAMED = 5;

/** Who sent what in a capture: chooses among the senders, and gives ids that tell them apart. */
export class Senders {
  private readonly tests;
  private readonly sent = new Map<string, { bytes: number }>();
  /** By the port that they sent to: the senders' ids. */
  private readonly ids = new Map<number, Map<string, number>>();
  private pairs = 0;

  constructor(private readonly run: ImportRun) {
    this.tests = run.choices.senders?.map(endpointTest) ?? [];
  }

  isChosen(sender: string, from: number, to: number): boolean {
    const { ports = [] } = this.run.choices;
    return (
      (this.tests.length === 0 || this.tests.some((test) => test(sender))) &&
      (ports.length === 0 || ports.includes(from) || ports.includes(to))
    );
  }

  /** Where to count what a sender sends, chosen or not. */
  tallyOf(sender: string): { bytes: number } {
    const tally = this.sent.get(sender) ?? { bytes: 0 };
    if (this.sent.size < MAX_SENDERS) this.sent.set(sender, tally);
    return tally;
  }

  idOf(sender: string, port: number): number {
    const { bySender } = this.run.choices;
    const ids = this.ids.get(port) ?? new Map<string, number>();
    const id = ids.get(sender) ?? (bySender ? port + ID_STEP * ids.size : port);
    if (ids.has(sender)) return id;
    if (this.pairs++ < MAX_SENDERS) this.ids.set(port, ids.set(sender, id));
    else if (bySender) {
      const fault = 'The capture has more than 20,000 senders to tell apart.';
      throw new LogdeckError('limit', fault, 'Choose some with --sender or --port.');
    }
    return id;
  }

  report(): void {
    const { run } = this;
    run.senders = [...this.sent]
      .map(([name, { bytes }]) => ({ name, bytes }))
      .filter(({ bytes }) => bytes > 0)
      .sort((a, b) => b.bytes - a.bytes)
      .slice(0, MAX_LISTED);
    const all = listed(run.senders.map(({ name }) => name));
    run.choices.senders?.forEach((written, k) => {
      if ([...this.sent.keys()].some(this.tests[k])) return;
      run.warnings.add(`Nothing was sent by ${written}. The senders are ${all || 'none'}.`);
    });
    const shared = [...this.ids].filter(([, ids]) => ids.size > 1);
    if (run.choices.bySender) {
      const named = shared.flatMap(([port, ids]) =>
        [...ids].map(([sender, id]) => `Id ${id} is what ${sender} sent to port ${port}.`),
      );
      for (const note of named.slice(0, MAX_LISTED)) run.notes.add(note);
      return;
    }
    for (const [port, ids] of shared.slice(0, MAX_NAMED)) {
      run.warnings.add(
        `Port ${port} has several senders, whose records are mixed: ${listed([...ids.keys()])}. Choose with --sender, or give each an id with --by-sender.`,
      );
    }
  }
}

function listed(names: string[]): string {
  const more = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
