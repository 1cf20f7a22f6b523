import { GitCompareArrows, Plus, Sigma, Trash2 } from 'lucide-react';
import { create } from 'zustand';
import type { State } from '../../../shared/api';
import { hasRecords, type Command } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { choose } from '../../kit/files/choose';
import { showView } from '../../kit/feature/dock';
import { pickSources } from './SourcePicker';

/** Statistics come with a selected range and go with it, until the user says otherwise. */
export const useShowsStatistics = create<boolean>(() => false);
useEngine.subscribe(({ playOptions }, before) => {
  const hasRange = playOptions?.range !== undefined;
  if (hasRange !== (before.playOptions?.range !== undefined))
    useShowsStatistics.setState(hasRange, true);
});

const hasPlots = ({ plots }: State): boolean => plots.length > 0;
const view = { menu: 'View', group: 30 } as const;

export const PLOT_COMMANDS = {
  add: {
    ...view,
    id: 'plots.add',
    label: 'Plot…',
    icon: Plus,
    keys: ['P'],
    enabled: hasRecords,
    run: () => pickSources(),
  },
  compare: {
    ...view,
    id: 'runs.add',
    label: 'Compare with another run…',
    icon: GitCompareArrows,
    keys: ['O'],
    enabled: hasPlots,
    async run() {
      const paths = await choose({ kind: 'files', title: 'Compare with another run' });
      if (paths.length === 0) return;
      showView('plots');
      await call('runs.add', { paths });
    },
  },
  statistics: {
    ...view,
    id: 'plots.statistics',
    label: 'Show or hide the statistics',
    icon: Sigma,
    keys: ['S'],
    enabled: hasPlots,
    run: () => useShowsStatistics.setState((shows) => !shows, true),
  },
  clear: {
    ...view,
    id: 'plots.clear',
    label: 'Remove all plots',
    icon: Trash2,
    enabled: hasPlots,
    run: () => call('plots.set', []),
  },
} satisfies Record<string, Command>;
