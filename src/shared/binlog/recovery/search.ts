import { RECORD_HEADER_BYTES } from '../format';
import { convinces } from './convinces';
import type { Habits } from './habits';
import {
  hasTime,
  isWellFormed,
  payloadStart,
  stepBetween,
  TINY_NANOS,
  type Header,
} from './header';
import type { Patch } from './patch';
import { SIGNATURE_START, type Probe } from './probe';
import { walk, type Walk } from './walk';

/** The bits that a chain needs: after a break, and between two headers of a chain that goes on. */
const NEEDED_BITS = { broken: 20, unbroken: 12 };
/** It needs one more each time that the bytes tried double, from this many on. */
const FREE_BYTES = 1024;
/** How far a chain is followed to see whether it is a payload's. */
const WALKED_RECORDS = { bare: 4096, wrapped: 1 << 20 };
/** A header with a strange id and a larger size is not worth a read at the far end of it. */
const STRANGER_BYTES = 1024 * 1024;
const COARSE_NANOS = 1e6;
const REPORT_BYTES = 1024 * 1024;

/**
 * Finds the first record of the log that is not on a patch's own chain, by trying every byte up to
 * `limit`. Each try reads a bounded number of headers, or else moves the search past those it read, so
 * the time is linear.
 */
export class Search {
  private position: number;
  private readonly habits: Habits;
  private readonly isBroken: boolean;
  /** The positions of headers that have been judged. */
  private readonly known: Set<number>;
  /** Records whose headers are believed, so that what lies in their payloads needs more to count. */
  private readonly claims: Header[];
  /** Where a chain that is unlike the log would resume. It gives way to one nearby that is like it. */
  private fallback?: Header;
  /** How far a chain within a suspect claim has been followed. */
  private walkedEnd = 0;

  constructor(
    private readonly probe: Probe,
    private readonly patch: Patch,
    private limit: number,
  ) {
    this.position = patch.start;
    this.habits = patch.habits;
    this.isBroken = patch.breakAt !== undefined;
    this.limit = Math.min(limit, probe.fileSize - RECORD_HEADER_BYTES);
    this.known = new Set(patch.headers.map(({ position }) => position));
    this.claims = patch.headers.filter((header) => this.isBelieved(header));
  }

  run(report: (position: number) => void): Header | undefined {
    while (this.position <= this.limit) {
      const stop = this.position + REPORT_BYTES;
      while (this.advance(Math.min(stop, this.limit))) {
        const found = this.tryAt(this.position++);
        if (found && !this.known.has(found.position)) return found;
      }
      if (this.position <= this.limit) report(this.position);
    }
    return this.fallback;
  }

  private isBelieved(header: Header): boolean {
    const { habits } = this;
    const isOrdinary = habits.isOrdinary(header.id);
    if (this.probe.holdsLog(header)) return isOrdinary || habits.isYoung || !this.isBroken;
    const isTimely =
      habits.isInStep(header) && (header.nsec >= TINY_NANOS || habits.isFamiliar(header));
    return isOrdinary && (isTimely || header === this.patch.anchor);
  }

  /** Moves to the next position, up to `stop`, that is worth a try. False if there is none. */
  private advance(stop: number): boolean {
    const { window } = this.probe;
    while (this.position <= stop) {
      let at = window.load(this.position, RECORD_HEADER_BYTES);
      if (at < 0) {
        // The file has shrunk under us.
        this.limit = -1;
        return false;
      }
      const { view, start } = window;
      const last = Math.min(stop, window.end - RECORD_HEADER_BYTES) - start;
      for (; at <= last; at++) {
        const id = view.getInt32(at, true);
        const size = view.getUint32(at + 4, true);
        if (id === SIGNATURE_START) break;
        if (isWellFormed(id, size, view.getInt32(at + 8, true), view.getUint32(at + 12, true))) {
          if (size <= STRANGER_BYTES || this.habits.sizesOf(id)) break;
        }
      }
      this.position = start + at;
      if (at <= last) return true;
    }
    return false;
  }

  private tryAt(position: number): Header | undefined {
    const { probe, habits } = this;
    const logStart = probe.logStart(position);
    const first = probe.header(logStart ?? position);
    if (!first || first.end > probe.fileSize || this.known.has(first.position)) return undefined;
    const claim = this.claims.find((one) => position >= payloadStart(one) && position < one.end);
    if (logStart !== undefined) return this.tryLog(position, first, claim);

    const isInStep = this.continues(first);
    // In a very regular log, headers that are read a few bytes early make a chain too.
    const isReadEarly =
      this.fallback && position < payloadStart(this.fallback) && !habits.isFamiliar(this.fallback);
    const isAtHome = (isInStep || isReadEarly) && habits.isFamiliar(first);
    // Only a break leaves room for another clock, and a whole record's payload leaves none.
    if (!isInStep && (!this.isBroken || (claim && claim.end <= probe.fileSize))) return undefined;
    if (!this.isBroken && this.repeatsStamp(first)) return undefined;
    if ((this.fallback && !isAtHome) || !this.convinces(first)) return undefined;
    if (claim && !this.refutes(first, claim)) return undefined;
    return isAtHome ? first : this.tryStranger(first, 'bare');
  }

  /** Payloads often carry their record's time, which a clock this fine does not give twice. */
  private repeatsStamp(first: Header): boolean {
    if (first.nsec % COARSE_NANOS === 0 || this.habits.standsStill) return false;
    return this.patch.headers.some((header) => stepBetween(header, first) === 0);
  }

  /** A file header: of a log in a payload, or of one that was appended to this file. */
  private tryLog(position: number, first: Header, claim?: Header): Header | undefined {
    if (!claim) {
      if (position !== this.patch.breakAt) return this.tryStranger(first, 'wrapped');
      return this.walk(first, position + this.habits.reach).seam ?? first;
    }
    // If the claim's size is wrong, its payload still ends within the reach of one.
    const { habits } = this;
    const isMissized = habits.isOutgrown(claim) || habits.hasOddSize(claim);
    const { seam } = isMissized
      ? this.walk(first, Math.min(claim.end, position + habits.reach))
      : {};
    if (seam && seam.position < claim.end && this.refutes(seam, claim)) return seam;
    const { last, passes } = this.walk(first, claim.end, { seeksSeam: false });
    return passes ? this.tryStranger(first, 'wrapped') : this.passOver(last);
  }

  /** A chain that may be a payload's records, or the log's after a change of its ids or its clock. */
  private tryStranger(first: Header, kind: keyof typeof WALKED_RECORDS): undefined {
    const { habits, probe, patch, known } = this;
    const records = WALKED_RECORDS[kind];
    const { last, seam } = this.walk(first, this.isBroken ? Infinity : this.limit, { records });
    const isForeign = kind === 'wrapped' || !habits.isInStep(first);
    const isShort = last.end - first.position <= habits.reach;
    const isPayload =
      seam &&
      (isForeign || (isShort && (habits.hasOddSize(first) || !habits.isInOrder(last, seam))));

    // A chain that leads back into the patch's own tells nothing about the way out.
    const isDeadEnd = isPayload
      ? known.has(seam.position)
      : this.isBroken
        ? last.end === patch.breakAt || known.has(last.position)
        : kind === 'wrapped';
    if (isDeadEnd || this.fallback) return this.passOver(last);
    if (!isPayload && kind === 'wrapped' && !this.convinces(first)) return undefined;

    this.fallback = isPayload ? seam : first;
    this.claims.push(first);
    if (!isPayload && isForeign && isShort && last.end < probe.fileSize) {
      for (const { position } of probe.chain(first.position, records)) {
        if (position > last.position) break;
        known.add(position);
      }
      this.limit = Math.min(this.limit, last.end + habits.reach);
    } else {
      this.position = Math.max(this.position, first.position + 1);
      this.limit = Math.min(this.limit, first.end - 1);
    }
    return undefined;
  }

  /** Whether a chain that starts in the payload of `claim` shows that it is not that long. */
  private refutes(first: Header, claim: Header): boolean {
    const { habits, probe } = this;
    const isCut = claim.end > probe.fileSize;
    const fillsIt = first.position === payloadStart(claim) && habits.sizesOf(claim.id)?.least !== 0;
    const isSuspect = this.isSuspect(claim) && !(isCut && fillsIt);
    if (isSuspect && this.isLater(first, claim)) return true;
    if (first.position <= this.walkedEnd) return false;
    const { last, passes } = this.walk(first, claim.end, { seeksSeam: false });
    // A file is hardly cut at the very end of a record that lies in a payload.
    if (passes || (isCut && isSuspect && last.end === probe.fileSize)) return true;
    if (isSuspect) this.walkedEnd = last.position;
    else this.passOver(last);
    return false;
  }

  private isSuspect(claim: Header): boolean {
    const { habits } = this;
    return claim.end > this.probe.fileSize || habits.isOutgrown(claim) || habits.hasOddSize(claim);
  }

  /** A payload can hold records from before its own time, but hardly from after it. */
  private isLater(header: Header, claim: Header): boolean {
    const { habits } = this;
    const isAfter = (other: Header): boolean =>
      !hasTime(other) || stepBetween(other, header) >= (habits.standsStill ? 0 : 1);
    if (!habits.isInStep(header)) return false;
    if (!hasTime(header) || isAfter(claim)) return true;
    // The claim's time may be as wrong as its size.
    const previous = habits.clock.find(({ position }) => position < claim.position);
    return previous ? isAfter(previous) : habits.recent.length <= 1;
  }

  /** Whether a header's time lies between the log's before the patch and after it. */
  private readonly continues = (header: Header): boolean => {
    const { habits, after } = this.patch;
    const isTooLate = after && habits.isInStep(after) && !habits.isInOrder(header, after);
    return habits.isInStep(header) && !isTooLate;
  };

  private convinces(first: Header): boolean {
    const { probe, habits, patch, isBroken } = this;
    const tried = Math.log2(1 + (first.position - patch.start) / FREE_BYTES);
    const needed = NEEDED_BITS[isBroken ? 'broken' : 'unbroken'] + tried;
    return convinces(probe, habits, first, needed, isBroken || !patch.after ? Infinity : patch.end);
  }

  private walk(
    first: Header,
    end: number,
    { records = WALKED_RECORDS.wrapped, seeksSeam = true } = {},
  ): Walk {
    const mayResume = seeksSeam ? this.continues : undefined;
    return walk(this.probe, this.habits, first, { end, records, mayResume });
  }

  private passOver(last: Header): undefined {
    this.position = Math.max(this.position, last.position + 1);
  }
}
