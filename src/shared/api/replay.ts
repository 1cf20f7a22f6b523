import { z } from 'zod';
import type { ReplayStatus } from '../capture/replay-status';
import { request } from './contract';
import { none, path } from './schemas';

export interface ReplayState {
  replay: ReplayStatus | null;
  /** The devices last replayed to, the latest first. */
  replayDevices: string[];
}

export const replayRequests = {
  /** From now on, what the playhead plays is sent to the device. */
  'replay.connect': request(z.object({ device: path })),
  'replay.disconnect': request(none),
};
