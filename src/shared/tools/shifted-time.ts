import { splitTime, type Nanos } from '../time';

/** A record's time, moved by a fixed amount without a bigint for each record. */
export class ShiftedTime {
  sec = 0;
  nsec = 0;
  private readonly bySec: number;
  private readonly byNsec: number;

  constructor(shift: Nanos) {
    [this.bySec, this.byNsec] = splitTime(shift);
  }

  set({ sec, nsec }: { sec: number; nsec: number }): void {
    const carry = nsec + this.byNsec >= 1e9 ? 1 : 0;
    this.sec = sec + this.bySec + carry;
    this.nsec = nsec + this.byNsec - carry * 1e9;
  }
}
