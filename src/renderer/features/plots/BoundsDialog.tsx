import { useState, type ReactNode } from 'react';
import { LogdeckError } from '../../../shared/errors';
import type { Bounds, Plot } from '../../../shared/plots/plot';
import { Dialog } from '../../kit/controls/Dialog';
import { Field } from '../../kit/controls/Field';
import { setOptions } from './edit-plots';

const LABELS = ['Axis from', 'Axis to', 'Lower limit', 'Upper limit'];

function boundsOf(texts: string[], at: number): Bounds | undefined {
  const [low, high] = [at, at + 1].map((k) => {
    if (texts[k].trim() === '') return undefined;
    if (Number.isFinite(Number(texts[k]))) return Number(texts[k]);
    throw new LogdeckError(
      'usage',
      `${LABELS[k]} must be a number, such as -1.5, and is ${texts[k]}.`,
    );
  });
  if (low === undefined && high === undefined) return undefined;
  if ((low ?? -Infinity) < (high ?? Infinity)) return { low, high };
  throw new LogdeckError(
    'usage',
    `${LABELS[at]} must be less than ${LABELS[at + 1].toLowerCase()}.`,
  );
}

export function BoundsDialog({
  plot: { axis, limits },
  index,
}: {
  plot: Plot;
  index: number;
}): ReactNode {
  const [texts, setTexts] = useState(
    [axis?.low, axis?.high, limits?.low, limits?.high].map((value) => String(value ?? '')),
  );
  const run = (): void =>
    setOptions(index, { axis: boundsOf(texts, 0), limits: boundsOf(texts, 2) });
  return (
    <Dialog title="Axis and limits" submit={{ label: 'Apply', run }}>
      <div className="bounds-fields">
        {LABELS.map((label, k) => (
          <Field key={label} label={label}>
            <input
              value={texts[k]}
              placeholder={k < 2 ? 'Fits the view' : 'None'}
              onChange={({ target }) =>
                setTexts(texts.map((text, at) => (at === k ? target.value : text)))
              }
            />
          </Field>
        ))}
      </div>
      <p className="muted">
        Both are for the left axis. A value beyond a limit is marked in the Readouts view.
      </p>
    </Dialog>
  );
}
