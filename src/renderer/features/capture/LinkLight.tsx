import type { ReactNode } from 'react';
import type { DeviceStatus, LinkState } from '../../../shared/capture/capture-status';
import { shortName } from './short-name';

const WORDS: Record<LinkState, string> = {
  connecting: 'connecting',
  open: 'connected',
  retrying: 'no link, retrying',
  ended: 'ended',
};

export function LinkLight({ status }: { status: DeviceStatus }): ReactNode {
  const { device, state, address } = status;
  return (
    <span className={`link ${state}`} title={device}>
      <span className="dot" />
      <span className="clip">{address ?? shortName(device)}</span>
      <span className="link-state">{address ? 'listening' : WORDS[state]}</span>
    </span>
  );
}
