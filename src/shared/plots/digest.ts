// A digest stands for a run of points by four of them, which draw as the whole run would in one
// column of pixels, and by its statistics. It is a row of doubles in a larger array.

/** The numbers of a point, from its place in the row. */
export const Point = { time: 0, value: 1, tag: 2, record: 3 } as const;

/** `first` and `last` go by time. Points that are NaN count for those two alone. */
export const Digest = {
  first: 0,
  least: 4,
  greatest: 8,
  last: 12,
  count: 16,
  mean: 17,
  /** The sum of squared distances from the mean. */
  spread: 18,
  /** The records of its first and last point in file order. */
  fromRecord: 19,
  toRecord: 20,
  /** For a leaf, its number. */
  leaf: 21,
  stride: 22,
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

/** Takes a point. For `tag`, see `Sampler.tag`. */
export type PointVisitor = (time: number, value: number, tag: number, record: number) => void;

function put(
  rows: Float64Array,
  at: number,
  time: number,
  value: number,
  tag: number,
  record: number,
): void {
  rows[at] = time;
  rows[at + 1] = value;
  rows[at + 2] = tag;
  rows[at + 3] = record;
}

/** Lets a point take any of the four corners that it has a claim to. */
export function offerPoint(
  rows: Float64Array,
  at: number,
  time: number,
  value: number,
  tag: number,
  record: number,
): void {
  const least = at + Digest.least;
  const greatest = at + Digest.greatest;
  if (time < rows[at + Digest.first]) put(rows, at + Digest.first, time, value, tag, record);
  if (time >= rows[at + Digest.last]) put(rows, at + Digest.last, time, value, tag, record);
  if (value < rows[least + Point.value]) put(rows, least, time, value, tag, record);
  if (value > rows[greatest + Point.value]) put(rows, greatest, time, value, tag, record);
}

/** Welford's update, which keeps small changes of a large value. */
export function addPoint(
  rows: Float64Array,
  at: number,
  time: number,
  value: number,
  tag: number,
  record: number,
): void {
  offerPoint(rows, at, time, value, tag, record);
  if (Number.isNaN(value)) return;
  const distance = value - rows[at + Digest.mean];
  rows[at + Digest.mean] += distance / ++rows[at + Digest.count];
  rows[at + Digest.spread] += distance * (value - rows[at + Digest.mean]);
}

/** Calls `visit` with each corner that holds a point. */
export function forEachCorner(rows: Float64Array, at: number, visit: PointVisitor): void {
  for (const corner of CORNERS) {
    const place = at + corner;
    const value = rows[place + Point.value];
    if (Math.abs(value) !== Infinity)
      visit(rows[place], value, rows[place + Point.tag], rows[place + Point.record]);
  }
}

/** Adds the points of the digest at `from` in `others`. They must come later in the log. */
export function addDigest(
  rows: Float64Array,
  at: number,
  others: Float64Array,
  from: number,
): void {
  if (isEmpty(rows, at)) rows[at + Digest.fromRecord] = others[from + Digest.fromRecord];
  rows[at + Digest.toRecord] = others[from + Digest.toRecord];
  forEachCorner(others, from, (time, value, tag, record) =>
    offerPoint(rows, at, time, value, tag, record),
  );
  const added = others[from + Digest.count];
  if (added === 0) return;
  const before = rows[at + Digest.count];
  const share = added / (before + added);
  const distance = others[from + Digest.mean] - rows[at + Digest.mean];
  rows[at + Digest.count] += added;
  rows[at + Digest.mean] += distance * share;
  rows[at + Digest.spread] += others[from + Digest.spread] + before * share * distance * distance;
}
