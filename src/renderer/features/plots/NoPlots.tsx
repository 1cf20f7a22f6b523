import { useMemo, type ReactNode } from 'react';
import { isEnabled, runCommand } from '../../kit/commands/command';
import { useEngine } from '../../kit/engine/state';
import { useDecoder } from '../profiles/use-decoder';
import { Button } from '../../kit/controls/Button';
import { Dot } from '../../kit/controls/Dot';
import { idName } from '../../kit/controls/format';
import { oneTabStop } from '../../kit/controls/one-tab-stop';
import { PLOT_COMMANDS } from './commands';
import { IdOffers } from './IdOffers';
import { trackOf, useOffers } from './offers';
import { useSourceDrop } from './source-drag';

const MAX_OFFERED_IDS = 12;

/** What to do first, with each id's measures one click away. Ids with a track come first. */
export function NoPlots(): ReactNode {
  const { add } = PLOT_COMMANDS;
  const listed = useEngine(({ ids }) => ids.listed);
  const canAdd = useEngine((state) => isEnabled(add, state));
  const decoder = useDecoder();
  const groups = useOffers(listed);
  const offers = useMemo(
    () =>
      (groups ?? [])
        .flatMap((group) => {
          const hasTrack = trackOf(group.fields) !== undefined;
          const name = hasTrack ? group.title : idName(group.label);
          return hasTrack || group.hasMeasures ? { group, name, hasTrack } : [];
        })
        .sort((a, b) => Number(b.hasTrack) - Number(a.hasTrack))
        .slice(0, MAX_OFFERED_IDS),
    [groups],
  );
  return (
    <section className="no-plots" aria-label="Plots" {...useSourceDrop(0)}>
      <div className="row">
        <Button small icon={add.icon} disabled={!canAdd} onClick={() => runCommand(add)}>
          {add.label}
        </Button>
        <p className="muted clip">
          {decoder ? 'Drag a field here from the inspector' : 'Choose a profile to plot fields'}, or
          plot an id’s rate, size or interval.
        </p>
      </div>
      <ul ref={oneTabStop}>
        {offers.map(({ group, name }) => (
          <li key={`${group.label.id} ${name}`}>
            <Dot color={group.label.color} />
            <span className="clip">{name}</span>
            <span className="offer-measures muted">
              <IdOffers group={group} />
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
