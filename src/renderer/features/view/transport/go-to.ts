import { LogdeckError } from '../../../../shared/errors';
import { parseTime } from '../../../../shared/time';
import { plural } from '../../../../shared/units';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { ask } from '../../../kit/controls/ask';

async function goTo(text: string): Promise<void> {
  const { records = 0, base = 0n } = useEngine.getState().log ?? {};
  const [, sign, digits] =
    /^\s*([#@]?)\s*(0x[\da-f]+|\d{1,3}(?:,\d{3})+|\d+)\s*$/i.exec(text) ?? [];
  if (digits === undefined) {
    const time = parseTime(text);
    // On a log of epoch times, a small time counts from its start, as the ruler does.
    return call('player.seek', { time: time < base / 2n ? time + base : time });
  }
  const number = Number(digits.replaceAll(',', ''));
  if (sign === '@') return call('player.seek', { position: number });
  if (number < records) return call('player.seek', { record: number });
  throw new LogdeckError('range', `The log has ${plural(records, 'record')}, numbered from 0.`);
}

export function askWhereToGo(): Promise<void> {
  return ask({
    title: 'Go to',
    label: 'Record or time',
    hint: 'A record number (1204), a time (12.5, 1:30, 250ms, 12s), or a byte of this part (@4096).',
    action: 'Go',
    run: goTo,
  });
}
