import type { IdLabel, ViewState } from '../../shared/api/view';
import type { Session } from './session';

const MAX_LISTED_IDS = 200;

/** Names and colours the open log's ids. An id keeps its colour when others appear. */
export class IdLabels {
  search = '';
  private readonly colors = new Map<number, number>();

  constructor(private readonly session: Session) {
    session.on('closing', () => {
      this.colors.clear();
      this.search = '';
    });
  }

  of(id: number): IdLabel {
    if (!this.colors.has(id)) {
      for (const { id } of this.session.log.ids) {
        if (!this.colors.has(id)) this.colors.set(id, this.colors.size);
      }
    }
    return { id, name: this.session.describer.nameOf(id), color: this.colors.get(id) ?? 0 };
  }

  list(): ViewState['ids'] {
    const { log, filter, describer } = this.session;
    const text = this.search.trim().toLowerCase();
    const matches = (id: number): boolean =>
      id === Number(text) || `${id} ${describer.nameOf(id) ?? ''}`.toLowerCase().includes(text);
    const matching = text ? log.ids.filter(({ id }) => matches(id)) : log.ids;
    const shows = filter.showsId();
    return {
      total: log.ids.length,
      matching: matching.length,
      filter: filter.ids,
      listed: matching
        .slice(0, MAX_LISTED_IDS)
        .map((stats) => ({ ...stats, ...this.of(stats.id), shown: shows(stats.id) })),
    };
  }
}
