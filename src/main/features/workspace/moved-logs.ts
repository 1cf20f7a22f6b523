import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { z } from 'zod';
import { withFileSource } from '../../engine/files/file-source';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';

const VERSION = 1;
/** A log is known by this much of its start, which stays the same while it grows. */
const HEAD_BYTES = 65_536;
/** A shorter one may be no more than a header, as any other log of its device has. */
const LEAST_BYTES = 32;
const MAX_PLACES = 16;

const placeSchema = z.object({
  /** The user's own file: the first part, or what that was imported from. */
  origin: z.string(),
  memory: z.string(),
});
type Place = z.output<typeof placeSchema>;
const schema = z.object({ places: z.array(placeSchema).default([]) });

/** Where logs that start as this one does have been, the latest first. */
function placesOf(origin: string): StoredFile<z.output<typeof schema>> | undefined {
  if (!existsSync(origin)) return undefined;
  const head = new Uint8Array(HEAD_BYTES);
  const size = withFileSource(origin, (source) => source.read(head, 0));
  if (size < LEAST_BYTES) return undefined;
  const name = createHash('sha256').update(head.subarray(0, size)).digest('hex').slice(0, 32);
  const file = userFolder('config', 'workspaces', 'places', `${name}.json`);
  return new StoredFile(file, VERSION, schema, () => {});
}

export function notePlace(place: Place): void {
  const file = placesOf(place.origin);
  if (!file || file.value.places[0]?.memory === place.memory) return;
  const others = file.value.places.filter(({ origin }) => origin !== place.origin);
  file.update({ places: [place, ...others].slice(0, MAX_PLACES) });
}

/** The memory of this log from before it was moved, renamed or imported anew. A copy has none. */
export function earlierMemory(origin: string): string | undefined {
  return placesOf(origin)?.value.places.find(
    (place) => (place.origin === origin || !existsSync(place.origin)) && existsSync(place.memory),
  )?.memory;
}
