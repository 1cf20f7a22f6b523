import type { IdLabel, ViewState } from '../../../shared/api/view';
import type { Log } from '../../../shared/binlog/log';
import type { Describer } from './describer';
import type { Filter } from './record-filter';

const MAX_LISTED_IDS = 400;

interface Labelled {
  readonly log: Log;
  readonly filter: Filter;
  readonly describer: Describer;
}

/** Names and colours the open log's ids. An id keeps its colour when others appear. */
export class IdLabels {
  private search = '';
  private readonly colors = new Map<number, number>();

  constructor(
    private readonly owner: Labelled,
    private readonly onSearch: () => void,
  ) {}

  /** Narrows the list to the ids whose number or name has this text. */
  setSearch(text: string): void {
    this.search = text;
    this.onSearch();
  }

  reset(): void {
    this.colors.clear();
    this.search = '';
  }

  of(id: number): IdLabel {
    if (!this.colors.has(id)) {
      for (const id of this.owner.log.idList.ids) {
        if (!this.colors.has(id)) this.colors.set(id, this.colors.size);
      }
    }
    return { id, name: this.owner.describer.nameOf(id), color: this.colors.get(id) ?? 0 };
  }

  list(): ViewState['ids'] {
    const { log, filter, describer } = this.owner;
    const text = this.search.trim().toLowerCase();
    const matches = (id: number): boolean =>
      id === Number(text) || `${id} ${describer.nameOf(id) ?? ''}`.toLowerCase().includes(text);
    const { idList } = log;
    const { ids } = idList;
    const shows = filter.showsId();
    const listed: ViewState['ids']['listed'] = [];
    let matching = 0;
    ids.forEach((id, k) => {
      if ((text && !matches(id)) || ++matching > MAX_LISTED_IDS) return;
      listed.push({ ...idList.statsAt(k), ...this.of(id), shown: shows(id) });
    });
    return { total: ids.length, matching, filter: filter.ids, listed };
  }
}
