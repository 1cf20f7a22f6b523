import { useState } from 'react';
import type { Traces } from '../../../shared/api/plots';
import type { Failure } from '../../../shared/errors';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { toAxis, useViewport, type Span } from '../view/timeline/viewport';
import { toRange } from './to-range';

export interface ShownTraces {
  traces?: Traces;
  failure?: Failure;
  /** What to draw them over. */
  span: Span;
  /** Whether other traces are on their way. */
  isBusy: boolean;
}

/**
 * The traces of the viewport; none while `columns` is 0. A live log first moves the viewport and
 * then extends the series, so while it is followed both are taken together and drawn once.
 */
export function useTraces(columns: number): ShownTraces {
  const viewport = useViewport();
  const { revision, scanning } = useEngine((state) => state.plotData);
  const isFollowing = useEngine(({ playhead }) => playhead.following);
  const [asked, setAsked] = useState({ viewport, revision });
  const awaitsSeries = isFollowing && scanning !== undefined;
  if (revision !== asked.revision || (viewport !== asked.viewport && !awaitsSeries)) {
    setAsked({ viewport, revision });
  }

  const view = { ...toRange(asked.viewport), columns };
  const { value: traces, failure } = useReply(
    'plots.traces',
    columns > 0 ? view : undefined,
    asked.revision,
  );
  const isCurrent =
    traces?.from === view.from && traces.to === view.to && traces.revision >= revision;
  return {
    traces,
    failure,
    span: isFollowing && traces ? { from: toAxis(traces.from), to: toAxis(traces.to) } : viewport,
    isBusy: !failure && (!isCurrent || scanning !== undefined),
  };
}
