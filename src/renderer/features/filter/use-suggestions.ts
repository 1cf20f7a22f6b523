import { useState } from 'react';
import type { Decoder } from '../../../shared/profiles/decoder';
import { type Completions, completeFilter } from '../../../shared/expressions/complete-filter';
import { useEngine } from '../../kit/engine/state';

/** What the list under the filter bar offers: completions at a caret, earlier filters, or nothing. */
type Offer = { caret: number } | 'history' | undefined;

export interface Suggestions extends Completions {
  offer: Offer;
  /** The choice that the arrow keys have reached, or -1. */
  active: number;
  show(offer: Offer): void;
  move(step: 1 | -1): void;
}

export function useSuggestions(text: string, decoder?: Decoder): Suggestions {
  const [{ offer, active }, setState] = useState<{ offer: Offer; active: number }>({
    offer: undefined,
    active: -1,
  });
  const history = useEngine(({ filterHistory }) => filterHistory);
  const earlier = offer ? history.map((text) => ({ text, hint: '' })) : [];
  const completions =
    typeof offer === 'object'
      ? completeFilter(text, offer.caret, decoder)
      : { start: 0, end: text.length, choices: earlier };
  const { length } = completions.choices;
  return {
    ...completions,
    offer,
    active: active < length ? active : -1,
    show: (offer) => setState({ offer, active: -1 }),
    move(step) {
      if (length === 0) setState({ offer: 'history', active: 0 });
      else
        setState({ offer, active: (Math.max(active, step < 0 ? 0 : -1) + step + length) % length });
    },
  };
}
