import { z } from 'zod';
import type { replayRequests } from '../../../shared/api/replay';
import { parseDevice } from '../../../shared/devices/parse-device';
import { cancelled, LogdeckError } from '../../../shared/errors';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { Replay } from './replay';

const RECENT_VERSION = 1;
const MAX_RECENT = 8;
const STATUS_MS = 200;

const recentSchema = z.object({ devices: z.array(z.string()).default([]) });

/** "Replay to": the session's player gets a device as its sink, so it follows pause, seek and speed. */
export function replayFeature(session: Session): Feature<typeof replayRequests> {
  const { state, reports, player } = session;
  const recent = new StoredFile(
    userFolder('config', 'replay-devices.json'),
    RECENT_VERSION,
    recentSchema,
    (message) => reports.notify('warning', message),
  );
  let replay: Replay | undefined;
  let opening = new AbortController();
  let ticker: NodeJS.Timeout | undefined;

  state.provide('replay', () => replay?.status ?? null);
  state.provide('replayDevices', () => recent.value.devices);

  async function disconnect(): Promise<void> {
    const closing = replay?.close();
    opening.abort();
    replay = undefined;
    clearInterval(ticker);
    state.touch('replay');
    await closing;
  }

  async function connect(device: string): Promise<void> {
    if (parseDevice(device).kind === 'stdio') {
      throw new LogdeckError(
        'usage',
        'A window has no standard output.',
        'Use "logdeck play" for that.',
      );
    }
    const closing = disconnect();
    const { signal } = (opening = new AbortController());
    await closing;
    const opened = await Replay.open(
      device,
      { signal, inputs: session.requireParts().files },
      {
        onWarning: (message) => reports.notify('warning', message),
        onLost({ message, tip }) {
          reports.notify('error', `The replay has stopped. ${message}`, tip);
          void disconnect();
        },
      },
    );
    if (signal.aborted) {
      await opened.close();
      throw cancelled();
    }
    replay = opened;
    opened.attach(player, (n) => session.log.at(n));
    ticker = setInterval(() => state.touch('replay'), STATUS_MS);
    const others = recent.value.devices.filter((other) => other !== device);
    recent.update({ devices: [device, ...others].slice(0, MAX_RECENT) });
    state.touch('replay', 'replayDevices');
  }

  // Another log must never reach a system under test unasked.
  session.on('closing', () => void disconnect());

  return {
    handlers: {
      'replay.connect': ({ device }) => connect(device),
      'replay.disconnect': disconnect,
    },
    activity: () =>
      replay && player.playhead.state === 'playing' ? 'A replay is running.' : undefined,
    close: disconnect,
  };
}
