import { useEffect, useEffectEvent, useState, type KeyboardEvent, type ReactNode } from 'react';
import { parseSource } from '../../../shared/plots/plot';
import { useEngine } from '../../kit/engine/state';
import { useDecoder } from '../profiles/use-decoder';
import { showView } from '../../kit/feature/dock';
import { Dialog, useCloseDialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { Dot } from '../../kit/controls/Dot';
import { IdOffers, SourceButton } from './IdOffers';
import { useOffers } from './offers';
import { plotSource } from './plot-source';

const MAX_SHOWN_GROUPS = 40;
/** Of one id, so that its thousand parameters do not hide the other ids. */
const MAX_SHOWN_SERIES = 8;
const MAX_SHOWN_FIELDS = 60;

function SourcePicker({ to }: { to?: number }): ReactNode {
  const close = useCloseDialog();
  const decoder = useDecoder();
  const [{ listed }] = useState(useEngine.getState().ids);
  const [text, setText] = useState('');
  const all = useOffers(listed);
  const [isEntered, setEntered] = useState(false);
  const words = text.toLowerCase().split(/\s+/);
  const matches = (name: string): boolean =>
    words.every((word) => name.toLowerCase().includes(word));
  const matching = (all ?? []).flatMap((group) => {
    const { label, title, fields } = group;
    const found = fields.filter(({ source }) => matches(`${title} ${source.field}`));
    return found.length > 0 || matches(`${label.id} ${title}`) ? { ...group, found } : [];
  });
  const shownOfId = new Map<number, number>();
  const groups = matching
    .filter(
      ({ label: { id } }) =>
        shownOfId.set(id, (shownOfId.get(id) ?? 0) + 1).get(id)! <= MAX_SHOWN_SERIES,
    )
    .slice(0, MAX_SHOWN_GROUPS);

  const plotFirst = useEffectEvent(() => {
    const found = groups.flatMap(({ found }) => found.map(({ source }) => source));
    const isWholePath = found.some(({ field }) => field === text.trim());
    plotSource(isWholePath ? parseSource(text) : (found.at(0) ?? parseSource(text)), to);
    close();
  });
  // Enter may be pressed before the engine has listed the series.
  const isReady = isEntered && all !== undefined;
  useEffect(() => void (isReady && plotFirst()), [isReady]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && text.trim() !== '') setEntered(true);
  };

  return (
    <Dialog title={to === undefined ? 'Plot' : `Add to plot ${to + 1}`} width={640}>
      <input
        aria-label="Find a field or an id"
        placeholder="Find a field or an id. Enter plots the first field."
        spellCheck={false}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={onKeyDown}
      />
      {!decoder && (
        <p className="muted">Choose a profile to plot the fields of payloads as well.</p>
      )}
      {all && groups.length === 0 && (
        <p className="muted">
          Nothing matches. For an element of a list, type its whole path, such as
          NAV_SAT.svs[0].cno, and press Enter.
        </p>
      )}
      {groups.map(({ found, ...group }) => (
        <div
          key={`${group.label.id} ${group.title}`}
          className="offer-group"
          role="group"
          aria-label={group.title}
        >
          <div className="row">
            <Dot color={group.label.color} />
            <h3 className="grow clip">{group.title}</h3>
            <span className="offer-measures muted">
              <IdOffers group={group} to={to} />
            </span>
          </div>
          <div className="offer-fields">
            {found.slice(0, MAX_SHOWN_FIELDS).map(({ name, source }) => (
              <SourceButton key={name} aria-label={`Plot ${source.field}`} source={source} to={to}>
                {name}
              </SourceButton>
            ))}
            {found.length > MAX_SHOWN_FIELDS && <span className="muted">Type to find more.</span>}
          </div>
        </div>
      ))}
      {matching.length > groups.length && <p className="muted">Type to find more.</p>}
    </Dialog>
  );
}

/** Lets the user choose what to plot, for plot `to` if that is given. */
export function pickSources(to?: number): Promise<void> {
  showView('plots');
  return showDialog(<SourcePicker to={to} />);
}
