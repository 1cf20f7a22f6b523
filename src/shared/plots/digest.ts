// A digest stands for a run of points by four of them, which draw as the whole run would in one
// column of pixels, and by its statistics. It is a row of doubles in a larger array.

/** The numbers of a point, from its place in the row. */
export const Point = { time: 0, value: 1, tag: 2 } as const;

/** `first` and `last` go by time. Points that are NaN count for those two alone. */
export const Digest = {
  first: 0,
  least: 3,
  greatest: 6,
  last: 9,
  count: 12,
  mean: 13,
  /** The sum of squared distances from the mean. */
  spread: 14,
  /** The records of its first and last point in file order, and the value of the first. */
  fromRecord: 15,
  toRecord: 16,
  opening: 17,
  stride: 18,
} as const;

export const CORNERS = [Digest.first, Digest.least, Digest.greatest, Digest.last];

const EMPTY = new Float64Array(Digest.stride);
EMPTY[Digest.first + Point.time] = EMPTY[Digest.least + Point.value] = Infinity;
EMPTY[Digest.last + Point.time] = EMPTY[Digest.greatest + Point.value] = -Infinity;

export function emptyDigests(count = 1): Float64Array {
  const rows = new Float64Array(count * Digest.stride);
  for (let at = 0; at < rows.length; at += Digest.stride) clearDigest(rows, at);
  return rows;
}

export function clearDigest(rows: Float64Array, at: number): void {
  rows.set(EMPTY, at);
}

export function isEmpty(rows: Float64Array, at: number): boolean {
  return rows[at + Digest.first] === Infinity;
}

function put(rows: Float64Array, at: number, time: number, value: number, tag: number): void {
  rows[at] = time;
  rows[at + 1] = value;
  rows[at + 2] = tag;
}

/** Lets a point take any of the four corners that it has a claim to. */
export function offerPoint(
  rows: Float64Array,
  at: number,
  time: number,
  value: number,
  tag: number,
): void {
  if (time < rows[at + Digest.first]) put(rows, at + Digest.first, time, value, tag);
  if (time >= rows[at + Digest.last]) put(rows, at + Digest.last, time, value, tag);
  if (value < rows[at + Digest.least + Point.value]) put(rows, at + Digest.least, time, value, tag);
  if (value > rows[at + Digest.greatest + Point.value])
    put(rows, at + Digest.greatest, time, value, tag);
}

/** Welford's update, which keeps small changes of a large value. */
export function addPoint(
  rows: Float64Array,
  at: number,
  time: number,
  value: number,
  tag: number,
): void {
  offerPoint(rows, at, time, value, tag);
  if (Number.isNaN(value)) return;
  const distance = value - rows[at + Digest.mean];
  rows[at + Digest.mean] += distance / ++rows[at + Digest.count];
  rows[at + Digest.spread] += distance * (value - rows[at + Digest.mean]);
}

/** Calls `visit` with each corner that holds a point. */
export function forEachCorner(
  rows: Float64Array,
  at: number,
  visit: (time: number, value: number, tag: number) => void,
): void {
  for (const corner of CORNERS) {
    const value = rows[at + corner + Point.value];
    if (Math.abs(value) !== Infinity)
      visit(rows[at + corner], value, rows[at + corner + Point.tag]);
  }
}

/** Adds the points of the digest at `from` in `others`. Its records are not carried over. */
export function addDigest(
  rows: Float64Array,
  at: number,
  others: Float64Array,
  from: number,
): void {
  forEachCorner(others, from, (time, value, tag) => offerPoint(rows, at, time, value, tag));
  const added = others[from + Digest.count];
  if (added === 0) return;
  const before = rows[at + Digest.count];
  const share = added / (before + added);
  const distance = others[from + Digest.mean] - rows[at + Digest.mean];
  rows[at + Digest.count] += added;
  rows[at + Digest.mean] += distance * share;
  rows[at + Digest.spread] += others[from + Digest.spread] + before * share * distance * distance;
}
