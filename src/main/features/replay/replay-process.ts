// The entry of the process in which a window's replay runs. There nothing that the session does can
// make a record late; a thread would not do, since serialport works only on a main one.
import { toFailure, type Failure } from '../../../shared/errors';
import { Player } from '../../../shared/playback/player';
import { Track } from '../../../shared/playback/track';
import { TrackReceiver } from '../../../shared/playback/track-copy';
import { FileLog } from '../../engine/logs/file-log';
import { preciseClock } from '../../engine/system-clock';
import { untilSignal } from '../../engine/until-signal';
import type { Assignment, Order, Report } from './process-messages';
import { describeStall, Replay } from './replay';

/** Sooner than the window's next frame. */
const MOVED_MS = 10;
const STATUS_MS = 200;

function report(message: Report): Promise<unknown> {
  return new Promise((sent) => process.send?.(message, undefined, undefined, sent));
}

const warn = (message: string): void => void report({ kind: 'warning', message });

/** A player that does as the session's does, and tells it where it has got to. */
class SteeredPlayer {
  private log = new FileLog([]);
  private readonly tracks = new TrackReceiver((parts) => new FileLog(parts, this.log.sources));
  private serial = -1;
  private timer?: NodeJS.Timeout;
  private isStale = false;
  private readonly player = new Player(new Track(this.log), preciseClock, {
    onChange: () => this.reportSoon(),
    onError: (failure) => void report({ kind: 'unreadable', failure }),
    onStall: (ms) => warn(describeStall(ms)),
  });

  constructor(private readonly replay: Replay) {
    replay.attach(this.player, (n) => this.log.at(n));
    setInterval(() => this.reportSoon(), STATUS_MS).unref();
  }

  obey(order: Exclude<Order, { kind: 'stop' }>): void {
    this.serial = order.serial;
    try {
      if (order.kind === 'call') {
        const [method, ...args] = order.call;
        Reflect.apply(this.player[method], this.player, args);
      } else {
        // The records of the old log must not be read from the new one.
        if (order.change === 'load') {
          this.player.pause();
          this.log.close();
        }
        const track = this.tracks.apply(order.update);
        this.log = track.log as FileLog;
        this.player[order.change](track);
      }
    } catch (error) {
      void report({ kind: 'unreadable', failure: toFailure(error) });
    }
  }

  reportNow(): Promise<unknown> {
    const { serial, player, replay } = this;
    return report({ kind: 'moved', status: replay.status, position: player.position, serial });
  }

  /** One report is under way at a time, so a stalled session costs no memory. */
  private reportSoon(): void {
    this.isStale = true;
    this.timer ??= setTimeout(async () => {
      this.isStale = false;
      await this.reportNow();
      this.timer = undefined;
      if (this.isStale) this.reportSoon();
    }, MOVED_MS);
  }
}

async function run({ device, inputs }: Assignment): Promise<Failure | undefined> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const stop = (): void => stopping.abort();
  const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
  let steered: SteeredPlayer | undefined = undefined;
  let failure: Failure | undefined;
  process.once('disconnect', stop).on('message', (order: Order) => {
    if (order.kind === 'stop') stop();
    else if (!signal.aborted) steered?.obey(order);
  });
  const onLost = (error: Error): void => {
    failure = toFailure(error);
    stop();
  };
  const replay = await Replay.open(device, { signal, inputs }, { onLost, onWarning: warn });
  steered = new SteeredPlayer(replay);
  void report({ kind: 'open', status: replay.status });
  await untilSignal(stopped, stop);
  const finished = replay.stop();
  await steered.reportNow();
  await finished;
  await replay.close();
  return failure;
}

process.once('message', async (assignment: Assignment) => {
  await report({ kind: 'ended', failure: await run(assignment).catch(toFailure) });
  process.exit();
});
