import type { LogDamage } from '../binlog/log';
import { plural } from '../units';

export interface CheckReport {
  /** `in doubt`: nothing is skipped, but some records may be what damage left. */
  verdict: 'sound' | 'in doubt' | 'damaged';
  parts: number;
  records: number;
  bytes: number;
  damage: LogDamage[];
  /** Records that are read, but may be what damage left. */
  doubts: LogDamage[];
  /** Why each file that is named like a part cannot be read at all. */
  unreadable: string[];
}

/** `1,024 bytes in 2 places`. */
export function describeLoss(damage: readonly { length: number }[]): string {
  const lost = damage.reduce((sum, { length }) => sum + length, 0);
  return `${plural(lost, 'byte')} in ${plural(damage.length, 'place')}`;
}

export function describeCheck(report: CheckReport): string {
  const { verdict, records, parts, damage, doubts, unreadable } = report;
  const read = `${plural(records, 'record')} in ${plural(parts, 'part')}`;
  const places = plural(doubts.length, 'place');
  if (verdict === 'sound') return `No damage found: ${read}.`;
  if (verdict === 'in doubt') return `In doubt: ${read} can be read, but ${places} may be damaged.`;
  const losses = [
    damage.length > 0 && describeLoss(damage),
    unreadable.length > 0 && plural(unreadable.length, 'whole file'),
  ];
  const more = doubts.length > 0 ? ` There is doubt about ${places} more.` : '';
  return `Damaged: ${losses.filter(Boolean).join(' and ')} cannot be read; ${read} can.${more}`;
}
