// identifier:  priority (3 bits), data pages (2), PDU format (8), destination or group (8), source (8)

/** From this PDU format on, a group has no destination. */
const FIRST_BROADCAST_FORMAT = 240;
/** The null address, which a definition gives where any sender is meant. */
const ANY_SOURCE = 0xfe;

export const isFromAnySource = (id: number): boolean => (id & 0xff) === ANY_SOURCE;

function pgnOf(id: number): number {
  return (id >> 8) & (((id >> 16) & 0xff) < FIRST_BROADCAST_FORMAT ? 0x3ff00 : 0x3ffff);
}

/** What two identifiers may share, from the most: all but priority, group and source, the group. */
const LIKENESSES: ((id: number) => number)[] = [
  (id) => id & 0x3ff_ffff,
  (id) => (pgnOf(id) << 8) | (id & 0xff),
  pgnOf,
];

/** Finds what is defined for an identifier's parameter group. */
export class PgnTable<Entry> {
  private readonly levels = LIKENESSES.map(() => new Map<number, { id: number; entry: Entry }[]>());

  add(id: number, entry: Entry): void {
    this.levels.forEach((level, k) => {
      const key = LIKENESSES[k](id);
      if (!level.get(key)?.push({ id, entry })) level.set(key, [{ id, entry }]);
    });
  }

  /** Of several that are as close, only one for any sender is taken: the others may differ. */
  find(id: number): Entry | undefined {
    for (let k = 0; k < LIKENESSES.length; k++) {
      const close = this.levels[k].get(LIKENESSES[k](id));
      if (!close) continue;
      return (close.length === 1 ? close[0] : close.find((one) => isFromAnySource(one.id)))?.entry;
    }
    return undefined;
  }
}
