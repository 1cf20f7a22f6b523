import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { BinlogDevice } from '../../../shared/devices/device';
import { fromFailure, LogdeckError } from '../../../shared/errors';
import { Player } from '../../../shared/playback/player';
import { Track } from '../../../shared/playback/track';
import { fromSeconds } from '../../../shared/time';
import { onFile } from '../files/file-error';
import { logsInFolder } from '../logs/find-parts';
import { openLog } from '../logs/open-log';
import { systemClock } from '../system-clock';
import type { Link, Receiver } from './link';

export function binlogFiles({ path, prefix }: BinlogDevice): string[] {
  if (!onFile('open', path, () => statSync(path)).isDirectory()) return [path];
  const files = logsInFolder(path).filter((file) => basename(file).startsWith(prefix));
  if (files.length > 0) return files;
  throw new LogdeckError('no-logs', `There is no ${prefix}*.binlog in ${path}.`);
}

/** Plays a log as if it came from a device. */
export function openBinlogSource(device: BinlogDevice, receiver: Receiver): Link {
  const { speed = 1, delayMs } = device;
  const log = openLog(binlogFiles(device));
  const player: Player = new Player(new Track(log), systemClock, {
    onChange: () => player.playhead.state === 'ended' && receiver.closed(),
    onError: (failure) => receiver.closed(fromFailure(failure)),
  });
  player.configure({
    pace:
      delayMs === undefined
        ? { kind: 'speed', speed }
        : { kind: 'delay', delay: fromSeconds(delayMs / 1000) },
  });
  player.setSink((n) => {
    const record = log.at(n);
    receiver.record(record.id, undefined, record.payload());
    return true;
  });
  player.play();
  return {
    async close() {
      player.pause();
      log.close();
    },
  };
}
