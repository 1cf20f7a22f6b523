import type { Log } from '../binlog/log';
import type { Decoder } from '../profiles/decoder';
import type { Message } from '../profiles/profile';
import { identityOf, SeriesKey } from '../profiles/series-key';
import { firstIndex } from '../search';
import { blockStart, findKeys, type FoundKey, MAX_SERIES_PER_ID } from './key-finder';

/** One of a message's series. */
export interface KeyedSeries {
  id: number;
  /** Narrows a source to it. None while it is the message's only series, and has no name. */
  where?: string;
  /** What tells it from the others, such as `sysid 2`. */
  label: string;
}

const nameOf = ({ values }: FoundKey): string => JSON.stringify(values.map(identityOf).map(String));

/** The series that a log holds under one profile, as far as its records have been scanned. */
export class KeyIndex {
  /** The records before this one have been taken in. */
  scanned = 0;
  private readonly byId = new Map<number, Map<string, FoundKey>>();
  private readonly listed = new Map<Message, (KeyedSeries & FoundKey & { filter?: string })[]>();
  private ids: ArrayLike<number> & Iterable<number> = [];

  constructor(readonly decoder: Decoder) {}

  /** Takes the log's ids, which are all that most messages need. Gives whether there are new ones. */
  setIds(ids: KeyIndex['ids']): boolean {
    if (ids.length === this.ids.length) return false;
    this.ids = ids;
    this.listed.clear();
    return true;
  }

  /** Whether any of the ids has series that only its payloads tell apart. */
  get needsScan(): boolean {
    return Array.from(this.ids).some((id) => this.decoder.messageOf(id)?.key?.length);
  }

  /** Takes what `findKeys` gave for the records up to `scanned`. Gives whether a series is new. */
  add(found: FoundKey[], scanned: number): boolean {
    if (scanned <= this.scanned) return false;
    this.scanned = scanned;
    let hasNew = false;
    for (const one of found) {
      const known = this.byId.get(one.id) ?? new Map<string, FoundKey>();
      this.byId.set(one.id, known);
      const lasts = known.get(nameOf(one))?.lasts;
      if (lasts) {
        if (blockStart(one.lasts[0]) <= lasts[lasts.length - 1]) lasts.pop();
        for (const n of one.lasts) lasts.push(n);
      } else if (known.size <= MAX_SERIES_PER_ID) {
        known.set(nameOf(one), one);
        hasNew = true;
      }
    }
    if (hasNew) this.listed.clear();
    return hasNew;
  }

  /** In the order of their labels. */
  seriesOf(message: Message): KeyedSeries[] {
    return this.list(message).map(({ id, where, label }) => ({ id, where, label }));
  }

  seriesOfId(id: number): KeyedSeries[] {
    const message = this.decoder.messageOf(id);
    return message ? this.seriesOf(message).filter((series) => series.id === id) : [];
  }

  /** The series that a key's filter stands for. */
  find(message: Message, filter: string): KeyedSeries | undefined {
    return this.list(message).find((series) => series.filter === filter);
  }

  /** Each series of these ids that has a record up to `n`, with the last of them. */
  latest(log: Log, ids: number[], n: number): (KeyedSeries & { record: number })[] {
    const from = blockStart(n);
    const near = findKeys(log, this.decoder, [from, n + 1], (id) => ids.includes(id));
    const inBlock = new Map(near.map((one) => [`${one.id} ${nameOf(one)}`, one.lasts[0]]));
    const messages = new Set(ids.flatMap((id) => this.decoder.messageOf(id) ?? []));
    return [...messages]
      .flatMap((message) => this.list(message))
      .flatMap((series) => {
        const { id, where, label, lasts } = series;
        const before = lasts[firstIndex(lasts.length, (k) => lasts[k] >= from) - 1];
        const record = inBlock.get(`${id} ${nameOf(series)}`) ?? before;
        return record === undefined || !ids.includes(id) ? [] : { id, where, label, record };
      });
  }

  private list(message: Message) {
    let list = this.listed.get(message);
    if (list) return list;
    const key = new SeriesKey(this.decoder, message);
    const found = Array.from(this.ids)
      .filter(this.decoder.idTest(message))
      .flatMap((id) =>
        key.fields.length > 0
          ? [...(this.byId.get(id)?.values() ?? [])]
          : { id, values: [], lasts: [] },
      );
    const labels = key.labelsOf(found);
    list = found.map((one, k) => {
      const filter = key.whereOf(one.id, one.values);
      return { ...one, filter, where: labels[k] ? filter : undefined, label: labels[k] };
    });
    const { compare } = new Intl.Collator('en', { numeric: true });
    this.listed.set(
      message,
      list.sort((a, b) => compare(a.label, b.label)),
    );
    return list;
  }
}
