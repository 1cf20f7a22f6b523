import { z } from 'zod';
import type { Log } from '../binlog/log';
import { DEFAULT_MAX_FRAME_BYTES } from '../limits';
import type { Decoder } from '../profiles/decoder';

const MAX_IDS = 1000;
/** Another run may well have a few kinds of record that the last had not. */
const SHARE_NEEDED = 0.8;
/** No more work than a screenful of rows. */
const SAMPLED_RECORDS = 40;
const SAMPLED_VALUES = 1000;

export const deviceSchema = z.array(z.tuple([z.int32(), z.int(), z.int()]));
/** What a device sends: each id, with its least and greatest size. */
export type Device = z.output<typeof deviceSchema>;

export function deviceOf({ idList }: Log): Device {
  return Array.from(idList.ids.slice(0, MAX_IDS), (id, k) => {
    const { minSize, maxSize } = idList.statsAt(k);
    return [id, minSize, maxSize];
  });
}

/** Whether most of the log's records have an id that the device sends, at a size that it has. */
export function isFrom(device: Device, log: Log): boolean {
  const sizes = new Map(device.map(([id, ...range]) => [id, range]));
  let matching = 0;
  deviceOf(log).forEach(([id, least, greatest], k) => {
    const [low, high] = sizes.get(id) ?? [Infinity, 0];
    if (least <= high && greatest >= low) matching += log.idList.countAt(k);
  });
  return matching > log.records * SHARE_NEEDED;
}

/** Whether records from all over the log, of the ids that the profile has, read with no error. */
export function isDecodedBy(decoder: Decoder, log: Log): boolean {
  const count = Math.min(SAMPLED_RECORDS, log.records);
  const decoded = Array.from({ length: count }, (_, k) => {
    const record = log.at(Math.floor((k * log.records) / count));
    const isSmall = record.size <= DEFAULT_MAX_FRAME_BYTES;
    return (isSmall && decoder.decode(record.id, record.payload(), SAMPLED_VALUES)) || [];
  }).flat();
  return decoded.filter(({ error }) => !error).length > decoded.length * SHARE_NEEDED;
}
