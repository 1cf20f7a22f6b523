import { memo, useEffect, type ReactNode } from 'react';
import type { IdRow } from '../../../../shared/api/view';
import { toSeconds } from '../../../../shared/time';
import { formatCount, formatRate, formatSize } from '../../../../shared/units';
import { act } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { Button } from '../../../kit/controls/Button';
import { seriesToken } from '../../../kit/controls/colors';
import { showContextMenu } from '../../../kit/controls/ContextMenu';
import { idName } from '../../../kit/controls/format';
import { LongName } from '../../../kit/controls/LongName';
import { oneTabStop } from '../../../kit/controls/one-tab-stop';
import '../../../kit/controls/side-list.css';
import type { View } from '../../../kit/feature/view';
import { hidesIds, SHOW_ALL, toggleId } from './id-filter';
import { IdMenuItems } from './IdMenuItems';
import './ids.css';

/** With more ids than this, a search box is worth its room. */
const SEARCH_FROM = 12;

function describe({ count, start, end, minSize, maxSize }: IdRow): string {
  const rate = end > start && formatRate((count - 1) / toSeconds(end - start));
  const size =
    minSize === maxSize
      ? formatSize(maxSize)
      : maxSize < 1000
        ? `${minSize}–${maxSize} B`
        : `${formatSize(minSize)}–${formatSize(maxSize)}`;
  return [rate, size].filter(Boolean).join(' · ');
}

const IdItem = memo(function IdItem({ row, isSolo }: { row: IdRow; isSolo: boolean }): ReactNode {
  const { id, name, color, count, shown, bytes } = row;
  const hex = id >= 0 ? ` (0x${id.toString(16)})` : '';
  return (
    <li
      className="side-item id-item"
      title={`Id ${id}${hex}: ${formatSize(bytes)} of payload`}
      onContextMenu={(event) => showContextMenu(event, idName(row), <IdMenuItems label={row} />)}
    >
      <label className="row grow">
        <input
          type="checkbox"
          aria-label={`Show id ${idName(row)}`}
          style={{ color: `var(${seriesToken(color)})` }}
          checked={shown}
          onChange={() => toggleId(id)}
        />
        <LongName className="id-name" name={idName(row)} />
        <span className="side-detail clip grow">
          {describe(row)}
          {name && ` · id ${id}`}
        </span>
        <span className="figures">{formatCount(count)}</span>
      </label>
      <span className="side-actions">
        <Button
          small
          look="quiet"
          aria-label={`Solo id ${idName(row)}`}
          aria-pressed={isSolo}
          onClick={() => act('ids.filter', isSolo ? SHOW_ALL : { mode: 'only', ids: [id] })}
        >
          Solo
        </Button>
      </span>
    </li>
  );
});

function ShowAll(): ReactNode {
  return (
    useEngine(({ ids }) => hidesIds(ids.filter)) && (
      <Button small look="quiet" onClick={() => act('ids.filter', SHOW_ALL)}>
        Show all
      </Button>
    )
  );
}

function IdPanel(): ReactNode {
  const { total, matching, listed, filter } = useEngine((state) => state.ids);
  const solo = filter.mode === 'only' && filter.ids.length === 1 ? filter.ids[0] : undefined;
  useEffect(() => () => act('ids.search', { text: '' }), []);
  return (
    <section aria-label="Ids">
      {total > SEARCH_FROM && (
        <input
          type="search"
          className="id-search"
          aria-label="Find an id"
          placeholder="Find an id"
          maxLength={256}
          onChange={(event) => act('ids.search', { text: event.target.value })}
        />
      )}
      <ul ref={oneTabStop}>
        {listed.map((row) => (
          <IdItem key={row.id} row={row} isSolo={row.id === solo} />
        ))}
      </ul>
      {total === 0 && <p className="side-note">Ids appear here with the first records.</p>}
      {total > 0 && matching === 0 && (
        <p className="side-note">No id matches. Try a number or a name.</p>
      )}
      {matching > listed.length && (
        <p className="side-note">{formatCount(matching - listed.length)} more. Type to find one.</p>
      )}
    </section>
  );
}

export const IDS_VIEW: View = {
  id: 'ids',
  title: 'Ids',
  home: 'lists',
  Content: IdPanel,
  Actions: ShowAll,
  count: ({ ids }) => ids.total,
};
