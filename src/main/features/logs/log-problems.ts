import type { Annotation, Problem } from '../../../shared/api/logs';
import { describeDamage, describeDoubt } from '../../../shared/binlog/describe-damage';
import type { LogDamage } from '../../../shared/binlog/log';
import { baseName } from '../../../shared/binlog/part-name';
import { plural } from '../../../shared/units';
import type { Parts } from '../../engine/session/open-parts';

/** Placing damage in time reads the records around it, so only this much of it is marked. */
const MAX_MARKED_DAMAGE = 500;

/** The unfinished end of a file that is being written is no damage. */
function settledDamage({ log }: Parts, isLive: boolean): LogDamage[] {
  const { damage } = log;
  return isLive && log.parts.at(-1)?.index.tail !== undefined ? damage.slice(0, -1) : damage;
}

export function logProblems(parts: Parts, isLive: boolean): Problem[] {
  const { log, lost } = parts;
  const problems: Problem[] = [...lost].map(([file, change]) => ({
    severity: 'error',
    message: `${file} was ${change} while it was open.`,
    tip: 'What is shown may be out of date. Open the log again.',
  }));
  for (const damage of settledDamage(parts, isLive)) {
    problems.push({
      severity: 'error',
      message: describeDamage({ ...damage, file: baseName(damage.file) }),
      tip: 'Every whole record around it is shown. Tools › Repair writes a clean copy.',
      record: log.records > 0 ? Math.min(damage.record, log.records - 1) : undefined,
    });
  }
  for (const doubt of log.doubts) {
    problems.push({
      severity: 'warning',
      message: describeDoubt({ ...doubt, file: baseName(doubt.file) }),
      tip: 'It is shown as the file has it. Its bytes cannot tell whether it was written so.',
      record: doubt.record,
    });
  }
  for (const { file, index } of log.parts.filter(({ index }) => index.backwardSteps > 0)) {
    problems.push({
      severity: 'warning',
      message: `${baseName(file)}: time goes backwards at ${plural(index.backwardSteps, 'record')}.`,
      tip: 'Records are listed and played in the order of the file.',
    });
  }
  return problems;
}

export function damageAnnotations(parts: Parts, isLive: boolean): Annotation[] {
  const { log, lost } = parts;
  if (log.records === 0 || lost.size > 0) return [];
  return settledDamage(parts, isLive)
    .slice(0, MAX_MARKED_DAMAGE)
    .map(({ record, length }) => ({
      kind: 'damage',
      label: `${plural(length, 'byte')} of damage`,
      from: log.at(Math.max(0, record - 1)).time,
      to: log.at(Math.min(record, log.records - 1)).time,
    }));
}
