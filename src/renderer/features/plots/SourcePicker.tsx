import { useEffect, useEffectEvent, useState, type KeyboardEvent, type ReactNode } from 'react';
import { toFailure, type Failure } from '../../../shared/errors';
import { formatPath } from '../../../shared/fields/field-path';
import { MEASURES, parseSource } from '../../../shared/plots/plot';
import { call } from '../../kit/engine/call';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { FormulaField } from '../filter/FormulaField';
import { useEngine } from '../../kit/engine/state';
import { useDecoder } from '../profiles/use-decoder';
import { showView } from '../../kit/feature/dock';
import { Dialog, useCloseDialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { Dot } from '../../kit/controls/Dot';
import { addPath } from './edit-plots';
import { IdOffers, SourceButton } from './IdOffers';
import { trackOf, useOffers } from './offers';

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
  const [failure, setFailure] = useState<Failure>();
  const words = text.trim().toLowerCase().split(/\s+/);
  const matches = (name: string): boolean =>
    words.every((word) => name.toLowerCase().includes(word));
  const matching = (all ?? []).flatMap((group) => {
    const { label, title, fields } = group;
    const found = fields.filter(({ source }) => matches(`${title} ${source.field}`));
    const isAsked = (word: string): boolean =>
      words.includes(word) && matches(`${label.id} ${title} ${word}`);
    const track = to === undefined && isAsked('track') ? trackOf(fields) : undefined;
    const measure = group.hasMeasures ? MEASURES.find(isAsked) : undefined;
    const isShown = found.length > 0 || track || measure || matches(`${label.id} ${title}`);
    return isShown ? { ...group, found, track, measure } : [];
  });
  const shownOfId = new Map<number, number>();
  const groups = matching
    .filter(
      ({ label: { id } }) =>
        shownOfId.set(id, (shownOfId.get(id) ?? 0) + 1).get(id)! <= MAX_SHOWN_SERIES,
    )
    .slice(0, MAX_SHOWN_GROUPS);

  const formulas = (decoder?.profile.formulas ?? []).filter(({ name }) => matches(name));
  const isFormula =
    all !== undefined && text.trim() !== '' && groups.length + formulas.length === 0;

  /** What is named exactly comes before what only holds the words. */
  const plotFirst = useEffectEvent(() => {
    const typed = parseSource(text);
    const fields = groups.flatMap(({ found }) => found.map(({ source }) => source));
    const named = formulas.map(({ name }) => ({ field: formatPath([name]) }));
    const isExact = [...fields, ...named].some(({ field }) => field === typed.field);
    const track = groups.find(({ track }) => track)?.track;
    if (track && !isExact) {
      addPath(track);
      return close();
    }
    const measures = groups.flatMap(({ label: { id }, measure }) =>
      measure ? { id, measure } : [],
    );
    const source = isExact ? typed : ([...fields, ...named, ...measures].at(0) ?? typed);
    call('plots.add', { sources: [source], to }).then(close, (error) => {
      setFailure(toFailure(error));
      setEntered(false);
    });
  });
  // Enter may be pressed before the engine has listed the series.
  const isReady = isEntered && all !== undefined;
  useEffect(() => void (isReady && plotFirst()), [isReady]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.defaultPrevented) return;
    event.preventDefault();
    setEntered(text.trim() !== '');
  };
  const onChange = (text: string): void => {
    setText(text);
    setFailure(undefined);
  };

  return (
    <Dialog title={to === undefined ? 'Plot' : `Add to plot ${to + 1}`} width={640}>
      <div className="picker-input" onKeyDown={onKeyDown}>
        <FormulaField
          label="Find a field or an id, or type a formula"
          hint="Enter plots the first that is found, or a formula such as deg(Nav.yaw - Cmd.yaw)."
          text={text}
          isResting={!isFormula || failure !== undefined}
          onChange={onChange}
        />
      </div>
      <ErrorNote failure={failure} />
      {!decoder && (
        <p className="muted">Choose a profile to plot the fields of payloads as well.</p>
      )}
      {formulas.length > 0 && (
        <div className="offer-group" role="group" aria-label="Formulas">
          <h3>Formulas</h3>
          <div className="offer-fields">
            {formulas.map(({ name, of }) => (
              <SourceButton
                key={name}
                aria-label={`Plot ${name}`}
                title={of}
                source={{ field: formatPath([name]) }}
                to={to}
              >
                {name}
              </SourceButton>
            ))}
          </div>
        </div>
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
