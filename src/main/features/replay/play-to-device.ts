import type { ReplayStatus } from '../../../shared/capture/replay-status';
import { fromFailure } from '../../../shared/errors';
import type { PlayOptions } from '../../../shared/playback/play-options';
import { Player } from '../../../shared/playback/player';
import type { Track } from '../../../shared/playback/track';
import type { Nanos } from '../../../shared/time';
import type { SinkOptions } from '../../engine/devices/open-sink';
import { describeStall, Replay } from './replay';
import { preciseClock } from '../../engine/system-clock';

export interface PlayRequest extends SinkOptions {
  device: string;
  options: Partial<PlayOptions>;
  /** Where the schedule starts, if not at the start of the log. */
  from?: Nanos;
  onOpen(replay: Replay): void;
  /** Told when playing has begun. The player may be paused, and its pace changed. */
  onPlay?(player: Player): void;
  onWarning(message: string): void;
}

/** Plays a track to its end, or until `signal` stops it. A device that is lost fails it. */
export async function playToDevice(track: Track, request: PlayRequest): Promise<ReplayStatus> {
  const { device, options, from, signal, onOpen, onWarning } = request;
  let fail!: (error: unknown) => void;
  const interrupted = new Promise<void>((stop, reject) => {
    fail = reject;
    signal.addEventListener('abort', () => stop());
  });
  const unlessInterrupted = (work: Promise<void>): Promise<void> =>
    Promise.race([interrupted, work]);

  let ended!: () => void;
  const played = new Promise<void>((resolve) => (ended = resolve));
  const player: Player = new Player(track, preciseClock, {
    onChange: () => player.playhead.state === 'ended' && ended(),
    onError: (failure) => fail(fromFailure(failure)),
    onStall: (ms) => onWarning(describeStall(ms)),
  });
  player.configure(options);

  const replay = await Replay.open(device, request, { onLost: fail, onWarning });
  try {
    onOpen(replay);
    await unlessInterrupted(replay.peer());
    if (from !== undefined) player.seekTime(from);
    replay.attach(player, (n) => track.log.at(n));
    if (!signal.aborted) player.play();
    request.onPlay?.(player);
    await unlessInterrupted(played);
    await unlessInterrupted(replay.drain());
    if (signal.aborted) await replay.stop();
    return replay.status;
  } finally {
    player.pause();
    await replay.close();
  }
}
