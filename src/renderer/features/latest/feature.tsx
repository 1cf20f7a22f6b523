import { useState, type ReactNode } from 'react';
import type { LatestRow, LatestValue } from '../../../shared/api/latest';
import { toSeconds } from '../../../shared/time';
import { formatCount, formatDuration } from '../../../shared/units';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { usePacedPlayhead } from '../../kit/engine/use-paced-playhead';
import { useReply } from '../../kit/engine/use-reply';
import { plotSource } from '../plots/plot-source';
import { sourceDrag } from '../plots/source-drag';
import type { Feature } from '../../kit/feature/feature';
import { Dot } from '../../kit/controls/Dot';
import { idName } from '../../kit/controls/format';
import { oneTabStop } from '../../kit/controls/one-tab-stop';
import { ArrayView } from './ArrayView';
import { Console } from './Console';
import './latest.css';

/** Figures that change faster than this cannot be read. */
const INTERVAL_MS = 150;

function ageText(seconds: number): string {
  if (seconds === 0) return 'now';
  return seconds > 0 ? `${formatDuration(seconds)} ago` : `in ${formatDuration(-seconds)}`;
}

function ValueRow({
  value: { path, name, text, note, isNumeric },
  where,
}: {
  value: LatestValue;
  where?: string;
}): ReactNode {
  const content = (
    <>
      <span className="muted clip">{name}</span>{' '}
      <span className="latest-text figures clip">
        {text} <span className="muted">{note}</span>
      </span>
    </>
  );
  if (!isNumeric)
    return (
      <p className="latest-row" title={text}>
        {content}
      </p>
    );
  const source = { field: path, where };
  return (
    <button
      type="button"
      className="latest-row"
      title={`Plot ${path}`}
      onClick={() => plotSource(source)}
      {...sourceDrag(source)}
    >
      {content}
    </button>
  );
}

function IdValues({
  row,
  isExpanded,
  onToggle,
}: {
  row: LatestRow;
  isExpanded: boolean;
  onToggle(): void;
}): ReactNode {
  const { record, label, where } = row;
  const series = label && !idName(row).endsWith(label) ? label : undefined;
  const age = record && ageText(toSeconds(record.age));
  const numbers = (record?.values ?? []).filter(({ isNumeric }) => isNumeric);
  return (
    <li aria-label={series ? `${idName(row)} (${series})` : idName(row)}>
      <button
        type="button"
        className="latest-row latest-id"
        title={record && `Go to record ${formatCount(record.n)}`}
        disabled={!record}
        onClick={() => record && act('player.seek', { record: record.n })}
        {...(numbers.length > 0 &&
          sourceDrag(...numbers.map(({ path }) => ({ field: path, where }))))}
      >
        <Dot color={row.color} />
        <span className="grow clip">{idName(row)}</span>{' '}
        <span className="side-detail">{age ?? 'none yet'}</span>
      </button>
      {series && (
        <p className="latest-row latest-series">
          <span className="clip">{series}</span>
        </p>
      )}
      {record?.preview && (
        <p className="latest-row">
          <span className="mono muted clip">{record.preview}</span>
        </p>
      )}
      {record?.values.map((value) => (
        <ValueRow key={value.path} value={value} where={where} />
      ))}
      {record?.hasMore && (
        <button
          type="button"
          className="latest-row latest-more"
          aria-expanded={isExpanded}
          onClick={onToggle}
        >
          {isExpanded ? 'Fewer fields' : 'More fields'}
        </button>
      )}
    </li>
  );
}

function LatestValues(): ReactNode {
  const [expanded, setExpanded] = useState<number[]>([]);
  const [search, setSearch] = useState('');
  const revision = useEngine(
    ({ rows, ids, log, seriesRevision }) =>
      `${rows.revision} ${seriesRevision} ${ids.total} ${log?.records === 0}`,
  );
  const { time, record = 0 } = usePacedPlayhead(INTERVAL_MS);
  const { value, failure } = useReply('latest.get', { time, record, expanded, search }, revision);
  const toggle = (id: number): void =>
    setExpanded(
      expanded.includes(id) ? expanded.filter((other) => other !== id) : [...expanded, id],
    );
  return (
    <section aria-label="Latest values">
      <div className="latest-search">
        <input
          type="search"
          aria-label="Search the values"
          placeholder="Search messages and fields"
          maxLength={256}
          spellCheck={false}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      <ul className="latest" ref={oneTabStop}>
        {value?.rows.map((row) => (
          <IdValues
            key={`${row.id} ${row.where}`}
            row={row}
            isExpanded={expanded.includes(row.id)}
            onToggle={() => toggle(row.id)}
          />
        ))}
      </ul>
      {failure && <p className="side-note">{failure.message}</p>}
      {value?.rows.length === 0 && (
        <p className="side-note">
          {search
            ? 'No id that is shown has such a name or field.'
            : 'Each id that is shown has its values here.'}
        </p>
      )}
      {!!value?.moreSeries && (
        <p className="side-note">
          {formatCount(value.moreSeries)} older series. Press P to find one.
        </p>
      )}
      {!!value?.more && (
        <p className="side-note">{formatCount(value.more)} more ids. Search to see them.</p>
      )}
    </section>
  );
}

export const latestFeature: Feature = {
  views: [
    { id: 'latest', title: 'Latest values', home: 'values', Content: LatestValues },
    { id: 'console', title: 'Console', home: 'records', startsClosed: true, Content: Console },
    { id: 'array', title: 'Array', home: 'records', startsClosed: true, Content: ArrayView },
  ],
};
