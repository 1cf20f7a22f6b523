import type { ByteSource } from './byte-window';
import { IndexBuilder } from './index-builder';
import { emptyIndex, type Alarm, type PartIndex, type ScanState } from './part-index';
import { ChainFollower } from './recovery/follow-chain';
import { Probe } from './recovery/probe';
import { review, type Verdict } from './recovery/review';
import { MAX_MEAN_RECORD_BYTES, skim } from './skim/skim';

/** After each stretch of this many bytes, the scan reports and sees whether it can skim. */
const STEP_BYTES = 64 * 1024;
/** A sound log whose time leaps all along is reviewed this often at once, and then once in so many bytes. */
const FREE_ALARMS = 128;
const ALARM_BYTES = 8 * 1024 * 1024;
const MAX_UNSETTLED = 8;

type OnStep = (position: number, soFar: () => PartIndex) => void;

/**
 * Extends `base` over a file of `fileSize` bytes, going on past damage. `onStep` is called often,
 * with the position reached and a way to get the index so far; it may throw to cancel.
 * Where new bytes show that the last records of `base` were misjudged, the file is indexed anew.
 */
export function scanPart(
  source: ByteSource,
  fileSize: number,
  base: PartIndex,
  onStep?: OnStep,
): PartIndex {
  const { version, dataStart, codes } = base;
  if (fileSize < dataStart) {
    return new IndexBuilder(base).snapshot(fileSize, 'the file ends within its header');
  }
  const index = new Scan(new Probe(source, fileSize), base, onStep).run();
  return index ?? scanPart(source, fileSize, emptyIndex({ version, dataStart }, !!codes), onStep);
}

const outcomeOf = (verdict: Verdict): string =>
  verdict.kind === 'damage' ? `${verdict.from} ${verdict.to}` : verdict.kind;

class Scan {
  private readonly builder: IndexBuilder;
  private readonly chain: ChainFollower;
  private readonly state: ScanState;
  /** Leaps of time before this position have been judged. */
  private judgedUntil: number;

  constructor(
    private readonly probe: Probe,
    private readonly base: PartIndex,
    private readonly onStep?: OnStep,
  ) {
    this.builder = new IndexBuilder(base);
    this.chain = new ChainFollower(probe, this.builder);
    this.state = { spentUntil: base.scan?.spentUntil ?? 0, unsettled: [] };
    this.judgedUntil = base.dataStart + 1;
  }

  /** Undefined if records of `base` would have to be taken back. */
  run(): PartIndex | undefined {
    const { builder, chain, probe } = this;
    const { fileSize } = probe;
    for (const { alarm, records, end, outcome } of this.base.scan?.unsettled ?? []) {
      if (outcomeOf(this.judge(alarm, records, end)) !== outcome) return undefined;
    }

    let alarm: Alarm | undefined;
    while (builder.end < fileSize) {
      alarm ??= this.advance();
      if (!alarm) continue;
      const verdict = this.judge(alarm, builder.records, builder.end);
      const isAdmitted = verdict.kind !== 'damage' || verdict.from > alarm.position;
      if (alarm.cause === 'size' && isAdmitted) this.admit(alarm.position);
      chain.restart();
      if (verdict.kind !== 'damage') {
        this.pass(alarm, verdict);
        alarm = undefined;
        continue;
      }
      if (verdict.from < builder.end) return undefined;
      // One of the records before the damage may raise an alarm of its own, which then comes first.
      alarm = chain.follow(verdict.from, Infinity, 0);
      if (alarm?.cause === 'size') continue;
      if (verdict.to === undefined) {
        this.report(fileSize);
        return this.snapshot(fileSize, verdict.reason);
      }
      alarm = undefined;
      builder.skip(verdict.to - builder.end, verdict.reason);
      chain.restart();
      this.judgedUntil = verdict.to + 1;
      this.report(verdict.to);
    }
    return this.snapshot(fileSize);
  }

  private readonly report = (position: number): void =>
    this.onStep?.(position, () => this.snapshot());

  private snapshot(size?: number, tail?: string): PartIndex {
    const scan = { ...this.state, unsettled: [...this.state.unsettled] };
    return { ...this.builder.snapshot(size, tail), scan };
  }

  /** Indexes a stretch of records, by skimming where they are small. */
  private advance(): Alarm | undefined {
    const { builder, chain, probe, report } = this;
    const { source, fileSize } = probe;
    const watchFrom = Math.max(this.judgedUntil, this.state.spentUntil - FREE_ALARMS * ALARM_BYTES);
    const skimsFrom = builder.records + STEP_BYTES / MAX_MEAN_RECORD_BYTES;
    let alarm = chain.follow(Math.min(chain.position + STEP_BYTES, fileSize), watchFrom);
    if (alarm) return alarm;
    if (chain.position === fileSize) alarm = chain.follow(fileSize, watchFrom, 0);
    else if (builder.records >= skimsFrom && skim(source, fileSize, builder, watchFrom, report)) {
      chain.restart();
    }
    report(chain.position);
    return alarm;
  }

  private judge(alarm: Alarm, records: number, end: number): Verdict {
    const { builder, probe } = this;
    const { unsettled } = this.state;
    probe.sawEnd = false;
    const verdict = review({ probe, builder, records, end, report: this.report }, alarm);
    const isTail = verdict.kind === 'damage' && verdict.to === undefined;
    // A tail is judged again in any case, unless records before it were left out with it.
    if (isTail ? verdict.from < alarm.position : probe.sawEnd) {
      unsettled.push({ alarm, records, end, outcome: outcomeOf(verdict) });
      if (unsettled.length > MAX_UNSETTLED) unsettled.shift();
    }
    return verdict;
  }

  /** Indexes the record at `position`, whatever its size. */
  private admit(position: number): void {
    for (const { id, size, sec, nsec } of this.probe.chain(position, 1)) {
      this.builder.add(Int32Array.of(id, size, sec, nsec));
    }
  }

  /** Lets the scan go on past an alarm that took no record. */
  private pass({ position, cause }: Alarm, verdict: Exclude<Verdict, { kind: 'damage' }>): void {
    if (verdict.kind === 'doubt') this.builder.doubt(verdict.doubt);
    if (cause !== 'time') return;
    this.judgedUntil = Math.max(position, verdict.until) + 1;
    this.state.spentUntil = Math.max(this.state.spentUntil, position) + ALARM_BYTES;
  }
}
