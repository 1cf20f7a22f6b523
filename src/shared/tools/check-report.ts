import type { LogDamage } from '../binlog/log';
import { plural } from '../units';

export interface CheckReport {
  parts: number;
  records: number;
  bytes: number;
  damage: LogDamage[];
  /** Why each file that is named like a part cannot be read at all. */
  unreadable: string[];
}

export function isSound({ damage, unreadable }: CheckReport): boolean {
  return damage.length === 0 && unreadable.length === 0;
}

/** `1,024 bytes in 2 places`. */
export function describeLoss(damage: readonly { length: number }[]): string {
  const lost = damage.reduce((sum, { length }) => sum + length, 0);
  return `${plural(lost, 'byte')} in ${plural(damage.length, 'place')}`;
}

export function describeCheck(report: CheckReport): string {
  const { records, parts, damage, unreadable } = report;
  const read = `${plural(records, 'record')} in ${plural(parts, 'part')}`;
  if (isSound(report)) return `No damage found: ${read}.`;
  const losses = [
    damage.length > 0 && describeLoss(damage),
    unreadable.length > 0 && plural(unreadable.length, 'whole file'),
  ];
  return `Damaged: ${losses.filter(Boolean).join(' and ')} cannot be read; ${read} can.`;
}
