import type { DeviceStatus } from '../../../shared/capture/capture-status';
import { tell, warn } from './terminal';

/** Tells of a device that has been opened or lost. */
export function reportLink({ device, state, problem, address }: DeviceStatus): void {
  if (state === 'open') tell(address ? `Listening on ${address}` : `Reading ${device}`);
  if (!problem) return;
  const retry = `${problem.tip ?? ''} Trying again every second.`.trimStart();
  warn(state === 'retrying' ? `${problem.message} ${retry}` : problem.message);
}
