import { LogdeckError } from '../../../shared/errors';
import { namedMessages } from '../../../shared/plots/named-messages';
import { sourceKey, type Source } from '../../../shared/plots/plot';
import type { Message } from '../../../shared/profiles/profile';
import { formatCount } from '../../../shared/units';
import type { Session } from '../../engine/session/session';
import { seriesKeys } from './series-keys';

/** Keeps a source from mixing the series of a message, such as its senders, in one session's log. */
export class KeyedSources {
  constructor(private readonly session: Session) {}

  /** The series that a source would mix, and that a `where` of its own can tell apart. */
  mixedIn(source: Source): string[] {
    return 'field' in source && !source.where ? this.wheresOf(this.leadOf(source)) : [];
  }

  /** Throws if the source mixes any. */
  check(source: Source): void {
    if (!('field' in source)) return;
    const name = sourceKey(source);
    const wheres = this.mixedIn(source);
    if (wheres.length > 0) {
      const fault = `${name} is ${formatCount(wheres.length)} series, too many to show here.`;
      throw new LogdeckError('limit', fault, `Choose one, such as ${name} where ${wheres[0]}`);
    }
    for (const other of namedMessages(source.field, this.index?.decoder).others) {
      const [first, ...more] = this.wheresOf(this.messageNamed(other));
      if (!first) continue;
      const fault = `${name} would mix the ${formatCount(more.length + 1)} series of ${other}.`;
      throw new LogdeckError(
        'usage',
        fault,
        `Choose one at its field: (${other}.FIELD where ${first})`,
      );
    }
  }

  /** A message's only series needs no `where`, and without one the plot fits other logs too. */
  widened(source: Source): Source {
    const [message, { index, session }] = [this.leadOf(source), this];
    if (!('field' in source) || !source.where || !message || !index) return source;
    const isKnown = session.isLive || index.scanned === session.log.records;
    return isKnown && index.find(message, source.where)?.label === ''
      ? { field: source.field }
      : source;
  }

  nameOf(source: Source): string {
    if (!('field' in source)) {
      return `${this.session.labels.of(source.id).name ?? `id ${source.id}`} ${source.measure}`;
    }
    const label = this.labelOf(source);
    return label ? `${source.field} (${label})` : source.field;
  }

  private get index() {
    return seriesKeys(this.session).index;
  }

  private labelOf(source: Extract<Source, { field: string }>): string | undefined {
    const [message, { index }] = [this.leadOf(source), this];
    if (!message || !index) return source.where;
    if (source.where) return index.find(message, source.where)?.label ?? source.where;
    const all = index.seriesOf(message);
    if (all.length < 2) return all.at(0)?.label;
    return message.key?.length ? undefined : `${all.length} ids together`;
  }

  private leadOf(source: Source): Message | undefined {
    return 'field' in source
      ? this.messageNamed(namedMessages(source.field, this.index?.decoder).lead)
      : undefined;
  }

  private messageNamed(name: string | undefined): Message | undefined {
    return this.index?.decoder.messages.find((one) => one.name === name);
  }

  /** Of a message's `key`, if it has several series. Ids that share a message may be meant to be mixed. */
  private wheresOf(message: Message | undefined): string[] {
    const all = message?.key?.length ? this.index?.seriesOf(message) : undefined;
    return all && all.length > 1 ? all.flatMap(({ where }) => where ?? []) : [];
  }
}
