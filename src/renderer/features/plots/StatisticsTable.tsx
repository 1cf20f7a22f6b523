import type { ReactNode } from 'react';
import type { SeriesLabel } from '../../../shared/api/plots';
import type { TimeRange } from '../../../shared/playback/play-options';
import type { Extreme, Statistics } from '../../../shared/plots/statistics';
import { formatNumber } from '../../../shared/plots/value-scale';
import { toSeconds } from '../../../shared/time';
import { formatCount, formatDuration } from '../../../shared/units';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { useViewport } from '../view/timeline/viewport';
import { SeriesDot } from './SeriesDot';
import { toRange } from './to-range';

function Cells({
  series,
  of,
  isOverTime,
}: {
  series: SeriesLabel;
  of: Statistics;
  isOverTime: boolean;
}): ReactNode {
  const { count, least, greatest, mean, deviation, change } = of;
  const { labels, name } = series;
  const show = (value: number): string => formatNumber(value, greatest.value - least.value);
  const goTo = (which: string, { time, value, tag }: Extreme): ReactNode => (
    <button
      type="button"
      title={`Go to the ${which} ${name}`}
      onClick={() => act('player.seek', isOverTime ? { record: tag } : { time })}
    >
      {labels?.[value] ?? show(value)}
    </button>
  );
  return (
    <>
      <td>{formatCount(count)}</td>
      <td>{goTo('least', least)}</td>
      <td>{goTo('greatest', greatest)}</td>
      <td>{labels ? '–' : show(mean)}</td>
      <td>{labels ? '–' : formatNumber(deviation)}</td>
      <td>{labels || Number.isNaN(change) ? '–' : formatNumber(change)}</td>
    </>
  );
}

/** Of every point in the selected range, or with none in the view. */
export function StatisticsTable({ selected }: { selected?: TimeRange }): ReactNode {
  const plots = useEngine((state) => state.plots);
  const revision = useEngine(({ plotData }) => plotData.revision);
  const inView = toRange(useViewport());
  const range = selected ?? inView;
  const { value } = useReply('plots.statistics', range, revision);
  const all = plots.flatMap(({ plot, view, series }) =>
    series.map((one) => ({
      one,
      name: one.name + (plot.followsFilter ? ', filtered' : ''),
      isOverTime: view === 'time' && !one.run,
    })),
  );
  const rows = all.filter(({ name }, k) => all.findIndex((other) => other.name === name) === k);
  return (
    <div className="statistics figures">
      <table aria-label="Statistics">
        <thead>
          <tr>
            <th>
              {selected ? 'Selected range' : 'In view'},{' '}
              {formatDuration(toSeconds(range.to - range.from))}
            </th>
            {['Count', 'Min', 'Max', 'Mean', 'Std dev', 'Change'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody className="selectable">
          {rows.map(({ one, name, isOverTime }) => {
            const of = value?.[one.key];
            return (
              <tr key={one.key}>
                <th scope="row">
                  <span className="row">
                    <SeriesDot series={one} />
                    <span className="clip">
                      {name} <span className="muted">{one.unit}</span>
                    </span>
                  </span>
                </th>
                {of ? (
                  <Cells series={one} of={of} isOverTime={isOverTime} />
                ) : (
                  <>
                    <td>{value && 0}</td>
                    <td colSpan={5} />
                  </>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
