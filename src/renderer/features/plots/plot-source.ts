import type { Source } from '../../../shared/plots/plot';
import { act } from '../../kit/engine/call';
import { showPane } from '../../kit/feature/panes';

/** Plots a source beside its like, or in plot `to`, and brings the plots into sight. */
export function plotSource(source: Source, to?: number): void {
  showPane('charts');
  act('plots.add', { sources: [source], to });
}
