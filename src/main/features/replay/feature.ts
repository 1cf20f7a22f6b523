import { z } from 'zod';
import type { replayRequests } from '../../../shared/api/replay';
import { parseDevice } from '../../../shared/devices/parse-device';
import { cancelled, fromFailure, LogdeckError } from '../../../shared/errors';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { ReplayChild } from './replay-child';

const RECENT_VERSION = 1;
const MAX_RECENT = 8;
const STATUS_MS = 150;

const recentSchema = z.object({ devices: z.array(z.string()).default([]) });

/** "Replay to": a process of its own plays for the session's player, and follows pause, seek and speed. */
export function replayFeature(session: Session): Feature<typeof replayRequests> {
  const { state, reports, player } = session;
  const recent = new StoredFile(
    userFolder('config', 'replay-devices.json'),
    RECENT_VERSION,
    recentSchema,
    (message) => reports.notify('warning', message),
  );
  let replay: ReplayChild | undefined;
  /** Resolves once the last device is free again. */
  let released: Promise<unknown> = Promise.resolve();
  let attempt = 0;
  let statusAt = 0;

  state.provide('replay', () => replay?.status ?? null);
  state.provide('replayDevices', () => recent.value.devices);

  async function disconnect(): Promise<void> {
    attempt++;
    released = Promise.all([released, replay?.stop()]);
    replay = undefined;
    state.touch('replay');
    await released;
  }

  function onStatus(): void {
    if (performance.now() < statusAt) return;
    statusAt = performance.now() + STATUS_MS;
    state.touch('replay');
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
    const mine = attempt;
    await closing;
    if (attempt !== mine) throw cancelled();
    const child = (replay = new ReplayChild(
      { device, inputs: session.requireParts().files },
      player,
      {
        onStatus,
        onWarning: (message) => reports.notify('warning', message),
        onUnreadable: (failure) => reports.fail(fromFailure(failure)),
      },
    ));
    const refusal = await Promise.race([child.opened, child.ended]);
    if (attempt !== mine) throw cancelled();
    if (refusal) throw fromFailure(refusal);
    void child.ended.then((failure) => {
      if (failure)
        reports.notify('error', `The replay has stopped. ${failure.message}`, failure.tip);
      if (replay === child) void disconnect();
    });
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
      replay?.status && player.playhead.state === 'playing' ? 'A replay is running.' : undefined,
    close: disconnect,
  };
}
