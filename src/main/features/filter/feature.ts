import type { filterRequests } from '../../../shared/api/filter';
import { LogdeckError } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';
import { checkFilter } from '../../../shared/expressions/compile-filter';
import { checkFormula } from '../../../shared/expressions/compiled-formula';
import { MAX_COPIED_ROWS, tooMuchToCopy } from '../../../shared/filter/copy-records';
import { plural } from '../../../shared/units';
import { MAX_COLUMNS } from '../../../shared/workspace/workspace';
import { textPatterns } from '../../../shared/filter/find-record';
import { activeProfile } from '../profiles/active-profile';
import type { Feature } from '../../engine/session/feature';
import type { Filter } from '../../engine/session/record-filter';
import { RecentList } from '../../engine/session/recent-list';
import type { Session } from '../../engine/session/session';
import { activeFilter } from './active-filter';

const MAX_HISTORY = 20;

/** The records in stretches of rows, each once and in order. */
function recordsIn({ records }: Filter, stretches: [number, number][]): number[] {
  const rows = new Set<number>();
  for (const [first, last] of stretches) {
    for (let row = first; row <= Math.min(last, records.count - 1); row++) {
      if (rows.add(row).size > MAX_COPIED_ROWS) throw tooMuchToCopy(plural(MAX_COPIED_ROWS, 'row'));
    }
  }
  return [...rows].sort((a, b) => a - b).map((row) => records.recordAt(row));
}

/** The filter bar, the list's columns, and finding and copying records. */
export function filterFeature(session: Session): Feature<typeof filterRequests> {
  const { state, reports } = session;
  const active = activeFilter(session);
  const history = new RecentList('filter-history.json', MAX_HISTORY, reports);
  state.provide('query', () => ({ filter: active.filter, columns: active.columns }));
  state.provide('filterHistory', () => history.entries);
  active.on('changed', () => state.touch('query'));
  let cellRevision = 0;
  state.provide('cellRevision', () => cellRevision);
  active.on('cells', () => {
    cellRevision++;
    state.touch('cellRevision');
  });

  const addColumn = (text: string): void => {
    const { columns } = active;
    if (columns.length < MAX_COLUMNS) return active.setColumns([...new Set([...columns, text])]);
    const tip = 'Right-click its headings to remove one.';
    throw new LogdeckError('limit', `The list has at most ${MAX_COLUMNS} columns of yours.`, tip);
  };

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
        if (columns.includes(path)) active.setColumns(columns.filter((other) => other !== path));
        else addColumn(path);
      },
      'columns.add': ({ text }) => {
        const mistake = checkFormula(text, activeProfile(session).decoder);
        if (mistake) throw mistake;
        addColumn(text.trim());
      },
      'rows.copy': async ({ stretches, form }) => {
        const records = recordsIn(session.filter, stretches);
        const columns = active.formulas.map((formula) => formula.inputFor(records));
        const { profile } = activeProfile(session).decoder ?? {};
        const input = { parts: session.log.parts, profile, columns, records, form };
        const text = await session.tasks.run('Copying', (control) =>
          session.jobs.run('filter', 'copy', input, control),
        );
        return { text, rows: records.length };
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
