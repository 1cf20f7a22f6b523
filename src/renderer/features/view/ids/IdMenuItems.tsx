import { ChartLine, Eye, EyeOff, Focus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { IdLabel } from '../../../../shared/api/view';
import { MEASURES, type Measure } from '../../../../shared/plots/plot';
import { idName } from '../../../kit/controls/format';
import { MenuItem, MenuLine } from '../../../kit/controls/Menu';
import { act } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { showView } from '../../../kit/feature/dock';
import { hidesIds, SHOW_ALL, toggleId } from './id-filter';

/** What can be done with an id, wherever it is pointed at. */
export function IdMenuItems({ label }: { label: IdLabel }): ReactNode {
  const { id } = label;
  const name = label.name ?? `id ${idName(label)}`;
  const filter = useEngine(({ ids }) => ids.filter);
  const isShown = filter.ids.includes(id) === (filter.mode === 'only');
  const plot = (measure: Measure): void => {
    showView('plots');
    act('plots.add', { sources: [{ id, measure }] });
  };
  return (
    <>
      <MenuItem icon={Focus} onClick={() => act('ids.filter', { mode: 'only', ids: [id] })}>
        Show only {name}
      </MenuItem>
      <MenuItem icon={isShown ? EyeOff : Eye} onClick={() => toggleId(id)}>
        {isShown ? 'Hide' : 'Show'} {name}
      </MenuItem>
      {hidesIds(filter) && (
        <MenuItem icon={Eye} onClick={() => act('ids.filter', SHOW_ALL)}>
          Show all ids
        </MenuItem>
      )}
      <MenuLine />
      {MEASURES.map((measure) => (
        <MenuItem key={measure} icon={ChartLine} onClick={() => plot(measure)}>
          Plot its {measure}
        </MenuItem>
      ))}
    </>
  );
}
