import { formatCandumpLine } from '../../../shared/can/candump';
import { storedFrame } from '../../../shared/can/frame';
import { LogdeckError } from '../../../shared/errors';
import { plural } from '../../../shared/units';
import type { Exporter } from './exporter';

export const exportCandump: Exporter = (input, out) => {
  const { cursor } = input;
  let [frames, others] = [0, 0];
  while (input.next()) {
    const frame = storedFrame(cursor.payload());
    if (frame) out.add(formatCandumpLine(cursor.time, frame));
    if (frame) frames++;
    else others++;
  }
  if (others === 0) return;
  if (frames > 0) return input.leaveOut(others, `${plural(others, 'record')} with no CAN frame`);
  throw new LogdeckError(
    'usage',
    "A .log file is candump's format, and none of the records is a CAN frame.",
    'Export to .csv or .jsonl.',
  );
};
