import { ChartLine, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { MEASURES, sourceKey, type Source } from '../../../shared/plots/plot';
import { useEngine } from '../../kit/engine/state';
import { Button, type ButtonProps } from '../../kit/controls/Button';
import { idName } from '../../kit/controls/format';
import { addPath, removeSource, unplotSource } from './edit-plots';
import { trackOf, type OfferGroup } from './offers';
import { plotSource } from './plot-source';

const MOST_VALUES_AT_ONCE = 12;

/** Plots a source, in plot `to` if that is given, or takes it away again. */
export function SourceButton({
  source,
  to,
  ...rest
}: ButtonProps & { source: Source; to?: number }): ReactNode {
  const isPlotted = useEngine(({ plots }) =>
    plots.some(
      ({ plot: { view, sources } }, k) =>
        view === 'time' &&
        (to ?? k) === k &&
        sources.some((one) => sourceKey(one) === sourceKey(source)),
    ),
  );
  const remove = (): void => (to === undefined ? unplotSource(source) : removeSource(to, source));
  return (
    <Button
      small
      aria-pressed={isPlotted}
      onClick={() => (isPlotted ? remove() : plotSource(source, to))}
      {...rest}
    />
  );
}

/** An id's measures, and a series' track if its fields have one. */
export function IdOffers({ group, to }: { group: OfferGroup; to?: number }): ReactNode {
  const { label, title, hasMeasures, fields } = group;
  const track = to === undefined && trackOf(fields);
  const name = idName(label);
  return (
    <>
      {hasMeasures &&
        MEASURES.map((measure) => (
          <SourceButton
            key={measure}
            look="quiet"
            aria-label={`Plot the ${measure} of id ${name}`}
            source={{ id: label.id, measure }}
            to={to}
          >
            {measure}
          </SourceButton>
        ))}
      {to === undefined && fields.length > 0 && fields.length <= MOST_VALUES_AT_ONCE && (
        <Button
          small
          look="quiet"
          icon={ChartLine}
          aria-label={`Plot the values of id ${title}`}
          title={fields.map((field) => field.name).join(', ')}
          onClick={() => fields.forEach(({ source }) => plotSource(source))}
        >
          values
        </Button>
      )}
      {track && (
        <Button
          small
          look="quiet"
          icon={Route}
          aria-label={`Plot the track of id ${title}`}
          onClick={() => addPath(track)}
        >
          track
        </Button>
      )}
    </>
  );
}
