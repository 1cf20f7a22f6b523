import type { filterRequests } from '../../../shared/api/filter';
import { LogdeckError } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';
import { checkFilter } from '../../../shared/expressions/compile-filter';
import { textPatterns } from '../../../shared/filter/find-record';
import { activeProfile } from '../profiles/active-profile';
import type { Feature } from '../../engine/session/feature';
import { RecentList } from '../../engine/session/recent-list';
import type { Session } from '../../engine/session/session';
import { activeFilter } from './active-filter';

const MAX_HISTORY = 20;
const MAX_COLUMNS = 12;

/** The filter bar, field columns, and finding a record by its content. */
export function filterFeature(session: Session): Feature<typeof filterRequests> {
  const { state, reports } = session;
  const active = activeFilter(session);
  const history = new RecentList('filter-history.json', MAX_HISTORY, reports);
  state.provide('query', () => ({ filter: active.filter, columns: active.columns }));
  state.provide('filterHistory', () => history.entries);
  active.on('changed', () => state.touch('query'));

  return {
    handlers: {
      'filter.set': ({ filter }) => {
        const error = checkFilter(filter, activeProfile(session).decoder);
        if (error) throw error;
        active.setFilter(filter.trim());
        if (active.filter) history.add(active.filter);
        state.touch('filterHistory');
      },
      'columns.toggle': ({ path }) => {
        const { columns } = active;
        if (columns.includes(path))
          return active.setColumns(columns.filter((other) => other !== path));
        if (columns.length < MAX_COLUMNS) return active.setColumns([...columns, path]);
        const tip = 'Remove one in the profile menu.';
        throw new LogdeckError('limit', `The list has at most ${MAX_COLUMNS} field columns.`, tip);
      },
      'find.next': async ({ text, as, direction }) => {
        const patterns = as === 'hex' ? [parseHex(text)] : textPatterns(text);
        if (patterns[0].length === 0) throw new LogdeckError('usage', 'Give at least one byte.');
        const { edition, log, player } = session;
        const input = {
          parts: log.parts,
          selection: session.selection({ filter: true, range: false }),
          find: { patterns, direction, after: player.playhead.record ?? -1 },
        };
        const found = await session.tasks.run('Finding', (control) =>
          session.jobs.run('filter', 'find', input, control),
        );
        if (!found || session.edition !== edition) return null;
        session.steer(() => {
          player.pause();
          player.seekRecord(found.n);
        });
        return found;
      },
    },
  };
}
