import type { Source } from '../../../shared/plots/plot';
import { act } from '../../kit/engine/call';
import { showView } from '../../kit/feature/dock';

/** Plots each source beside its like, or in plot `to`, and brings the plots into sight. */
export function plotSource(sources: Source | Source[], to?: number): void {
  showView('plots');
  act('plots.add', { sources: [sources].flat(), to });
}
