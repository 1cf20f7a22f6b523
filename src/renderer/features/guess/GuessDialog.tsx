import { useState, type ReactNode } from 'react';
import { toFailure, type Failure } from '../../../shared/errors';
import { formatPath } from '../../../shared/fields/field-path';
import { type FieldGuess, LEAST_RECORDS } from '../../../shared/guess/fields/guess-fields';
import { messageNameOf } from '../../../shared/guess/fields/guess-messages';
import { plural } from '../../../shared/units';
import { Dialog, useCloseDialog } from '../../kit/controls/Dialog';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { call } from '../../kit/engine/call';
import { useReply } from '../../kit/engine/use-reply';
import { plotSource } from '../plots/plot-source';
import { editProfileFile, useEditNote } from '../profiles/profile-file';
import { useDecoder } from '../profiles/use-decoder';
import { ChangeMap } from './ChangeMap';
import './guess.css';
import { GuessRow } from './GuessRow';

export function GuessDialog({ n }: { n: number }): ReactNode {
  const close = useCloseDialog();
  const { value: study, failure } = useReply('guess.fields', { n });
  const id = study?.id ?? 0;
  const message = useDecoder()?.messageOf(id);
  const messageName = message && message.id !== 'any' ? message.name : messageNameOf(id);
  /** By offset. */
  const [edited, setEdited] = useState<Record<number, FieldGuess>>({});
  const [accepted, setAccepted] = useState<number[]>([]);
  const [pointed, setPointed] = useState<number>();
  const [refused, setRefused] = useState<Failure>();
  const fields = study?.fields.map((field) => edited[field.offset] ?? field) ?? [];
  const rest = fields.filter(
    ({ offset, nature }) => !accepted.includes(offset) && nature !== 'noise',
  );

  /** False if the user gives the profile no file. */
  const accept = (chosen: FieldGuess[]): Promise<boolean> =>
    editProfileFile(async (saveAs) => {
      for (const [k, guess] of chosen.entries()) {
        const { offset, size, type } = guess;
        const field = {
          name: guess.name.trim(),
          type,
          offset: offset + (study?.bodyStart ?? 0),
          count: type === 'text' ? size : undefined,
        };
        await call('profile.addField', {
          n,
          messageName,
          field,
          saveAs: k === 0 ? saveAs : undefined,
        });
        setAccepted((before) => [...before, offset]);
      }
    });
  const attempt = (work: () => Promise<unknown>): void => {
    setRefused(undefined);
    work().catch((error) => setRefused(toFailure(error)));
  };
  const plot = async (field: FieldGuess): Promise<void> => {
    if (!accepted.includes(field.offset) && !(await accept([field]))) return;
    plotSource({ field: formatPath([messageName, field.name.trim()]) });
    close();
  };

  return (
    <Dialog
      title={study ? `Guessed fields of id ${id}` : 'Guessed fields'}
      width={900}
      submit={{ label: 'Accept all', run: () => accept(rest), disabled: rest.length === 0 }}
      footer={<span className="muted clip">{useEditNote()}</span>}
    >
      {!study && !failure && <p className="empty">Looking at how the values behave…</p>}
      {study && (
        <p className="muted">
          {fields.length > 0
            ? `These are guesses, from ${plural(study.records, 'record')} in the range. Only what you accept is kept.`
            : `Found no fields in ${plural(study.records, 'record')}. A guess needs at least ${LEAST_RECORDS}, with values that change and are no noise.`}
        </p>
      )}
      {study && (
        <div className="guess">
          <div className="guess-fields">
            {fields.length > 0 && (
              <table aria-label="Guessed fields">
                <thead>
                  <tr>
                    {[
                      'Offset',
                      'Name',
                      'Type',
                      'Behaves as',
                      'Over time',
                      'First value',
                      'Keep',
                    ].map((heading) => (
                      <th key={heading}>{heading}</th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {fields.map((field) => (
                    <GuessRow
                      key={field.offset}
                      field={field}
                      shown={study.shown}
                      isAccepted={accepted.includes(field.offset)}
                      onChange={(next) => setEdited({ ...edited, [field.offset]: next })}
                      onAccept={() => attempt(() => accept([field]))}
                      onPlot={() => attempt(() => plot(field))}
                      onPoint={() => setPointed(field.offset)}
                    />
                  ))}
                </tbody>
              </table>
            )}
          </div>
          <ChangeMap
            changes={study.changes}
            lit={fields.find(({ offset }) => offset === pointed)}
          />
        </div>
      )}
      <ErrorNote failure={failure ?? refused} />
    </Dialog>
  );
}
