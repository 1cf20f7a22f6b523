import { formatCount, plural } from '../units';
import type { LogDamage } from './log';

export function describeDamage({ file, offset, length, reason }: LogDamage): string {
  return `${file}: ${plural(length, 'byte')} skipped at offset ${formatCount(offset)}: ${reason}.`;
}

export function describeDoubt({ file, offset, record, reason }: LogDamage): string {
  return `${file}: record ${formatCount(record)} at offset ${formatCount(offset)} is in doubt: ${reason}.`;
}
