import type { CaptureStatus } from '../../../shared/capture/capture-status';
import { fromFailure, LogdeckError } from '../../../shared/errors';
import { plural } from '../../../shared/units';
import { CaptureChild } from '../../features/capture/capture-child';
import { defaultFolder } from '../../features/capture/setup-config';
import { namesFolder, partsAfter } from '../../engine/logs/find-parts';
import { Feed, listedParts } from '../../features/sharing/feed';
import { openLogs, type LogOptions } from './arguments';
import { captureConfigOf, type RecordOptions } from './record-options';
import { reportLink } from './report-link';
import { tell, warn } from './terminal';

export interface SourceOptions extends LogOptions, RecordOptions {
  capture?: string[] | true;
  follow?: boolean;
}

/** What `share` serves. */
export interface SharedSource {
  feed: Feed;
  /** Fills the feed, where that takes work, until that ends or `stopped` resolves. */
  fill?(stopped: Promise<void>): Promise<void>;
}

export function sharedSource(paths: string[], options: SourceOptions): SharedSource {
  const { capture } = options;
  if (capture && paths.length === 0) return sharedCapture(capture === true ? [] : capture, options);
  if (!capture && paths.length > 0) return sharedLog(paths, options);
  throw new LogdeckError('usage', 'Name either a log to share, or --capture DEVICE.');
}

function sharedLog(paths: string[], options: SourceOptions): SharedSource {
  const log = openLogs(paths, options);
  log.close();
  const takesNewParts = namesFolder(paths);
  const newParts = (known: readonly string[]): string[] =>
    takesNewParts && known.length > 0 ? partsAfter(known[known.length - 1]) : [];
  return {
    feed: new Feed(log.parts, options.follow ? { time: options.time, newParts } : undefined),
  };
}

/** The capture has a process of its own, where no client can hold up a read. */
function sharedCapture(devices: string[], options: SourceOptions): SharedSource {
  const dir = options.dir ?? defaultFolder();
  // The password is this server's own: a shared device that is itself a share must not be sent it.
  const config = captureConfigOf(devices, { ...options, dir, passwordFile: undefined });
  let status: CaptureStatus | undefined;
  const feed = new Feed(
    [],
    listedParts(() => status?.files ?? []),
  );

  function onStatus(next: CaptureStatus): void {
    next.devices.forEach((device, k) => {
      if (device.state !== status?.devices[k].state) reportLink(device);
    });
    if (next.files.length > 0 && !status?.files.length) tell(`Recording to ${next.files[0]}`);
    status = next;
  }

  async function fill(stopped: Promise<void>): Promise<void> {
    const events = { onStatus, onWarning: ({ message }: { message: string }) => warn(message) };
    const child = new CaptureChild({ kind: 'record', config }, events);
    void stopped.then(() => child.stop());
    const failure = await child.ended;
    const error = failure && fromFailure(failure);
    feed.finish(error);
    if (error) throw error;
    tell(`The capture has ended with ${plural(status?.records ?? 0, 'record')}.`);
  }

  return { feed, fill };
}
