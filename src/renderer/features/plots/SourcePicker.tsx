import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useEngine } from '../../kit/engine/state';
import { useDecoder } from '../profiles/use-decoder';
import { showPane } from '../../kit/feature/panes';
import { Dialog, useCloseDialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { Dot } from '../../kit/controls/Dot';
import { idName } from '../../kit/controls/format';
import { IdOffers, SourceButton } from './IdOffers';
import { fieldOffers } from './offers';
import { plotSource } from './plot-source';

const MAX_SHOWN_IDS = 40;
const MAX_SHOWN_FIELDS = 60;

function SourcePicker({ to }: { to?: number }): ReactNode {
  const close = useCloseDialog();
  const decoder = useDecoder();
  const [{ listed }] = useState(useEngine.getState().ids);
  const [text, setText] = useState('');
  const all = useMemo(
    () => listed.map((label) => ({ label, fields: fieldOffers(decoder, label) })),
    [listed, decoder],
  );
  const words = text.toLowerCase().split(/\s+/);
  const matches = (name: string): boolean =>
    words.every((word) => name.toLowerCase().includes(word));
  const groups = all
    .map(({ label, fields }) => ({
      label,
      fields,
      found: fields.filter(({ source }) => matches(`${idName(label)} ${source.field}`)),
    }))
    .filter(({ label, found }) => found.length > 0 || matches(`${label.id} ${idName(label)}`));

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || text.trim() === '') return;
    const found = groups.flatMap(({ found }) => found.map(({ source }) => source));
    const typed = { field: text.trim() };
    plotSource(found.find(({ field }) => field === typed.field) ?? found.at(0) ?? typed, to);
    close();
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
      {groups.length === 0 && (
        <p className="muted">
          Nothing matches. For an element of a list, type its whole path, such as
          NAV_SAT.svs[0].cno, and press Enter.
        </p>
      )}
      {groups.slice(0, MAX_SHOWN_IDS).map(({ label, fields, found }) => (
        <div key={label.id} className="offer-group" role="group" aria-label={idName(label)}>
          <div className="row">
            <Dot color={label.color} />
            <h3 className="grow clip">{idName(label)}</h3>
            <span className="offer-measures muted">
              <IdOffers label={label} fields={fields} to={to} />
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
      {groups.length > MAX_SHOWN_IDS && <p className="muted">Type to find more ids.</p>}
    </Dialog>
  );
}

/** Lets the user choose what to plot, for plot `to` if that is given. */
export function pickSources(to?: number): Promise<void> {
  showPane('charts');
  return showDialog(<SourcePicker to={to} />);
}
