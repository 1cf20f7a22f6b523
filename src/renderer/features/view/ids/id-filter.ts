import type { IdFilter } from '../../../../shared/api/view';
import { act } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';

export const SHOW_ALL: IdFilter = { mode: 'except', ids: [] };

export function hidesIds({ mode, ids }: IdFilter): boolean {
  return mode === 'only' || ids.length > 0;
}

export function toggleId(id: number): void {
  const { mode, ids } = useEngine.getState().ids.filter;
  act('ids.filter', {
    mode,
    ids: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
  });
}
