import { statSync } from 'node:fs';
import type { BinlogDevice } from '../../../shared/devices/device';
import { fromFailure, toFailure } from '../../../shared/errors';
import { splitTime } from '../../../shared/time';
import { checkOutput } from '../files/output';
import { LogWriter, type LogTarget } from '../logs/log-writer';
import type { Link, Receiver } from './link';

const FLUSH_MS = 20;

interface Guard {
  force?: boolean;
  inputs: readonly string[];
}

function targetOf({ path, prefix }: BinlogDevice, { force, inputs }: Guard): LogTarget {
  const stats = statSync(path, { throwIfNoEntry: false });
  const isFolder = stats ? stats.isDirectory() : !/\.binlog$/i.test(path);
  if (isFolder) return { dir: path, prefix: prefix || undefined };
  checkOutput({ file: path, force }, inputs);
  return { file: path, replace: force };
}

/** Writes each send as a record, timed by when it was sent. An id in the device string is given to all. */
export function openBinlogSink(device: BinlogDevice, guard: Guard, receiver: Receiver): Link {
  const writer = new LogWriter(targetOf(device, guard));
  let isOpen = true;
  let flushing: NodeJS.Timeout | undefined;

  function finish(fault?: unknown): void {
    if (!isOpen) return;
    isOpen = false;
    clearTimeout(flushing);
    try {
      writer.close();
    } catch (error) {
      fault ??= error;
    }
    if (fault) receiver.closed(fromFailure(toFailure(fault)));
  }
  function attempt(write: () => void): void {
    try {
      if (isOpen) write();
    } catch (error) {
      finish(error);
    }
  }
  function flush(): void {
    flushing = undefined;
    attempt(() => writer.flush());
  }

  return {
    send(data, ownId) {
      attempt(() => {
        if (ownId === undefined) writer.write(data, device.id);
        else writer.append(device.namesId ? device.id : ownId, ...splitTime(writer.time), data);
        flushing ??= setTimeout(flush, FLUSH_MS);
      });
      return undefined;
    },
    drain: async () => finish(),
    close: async () => finish(),
  };
}
