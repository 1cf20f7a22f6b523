import { useEffect, useState, type ReactNode } from 'react';
import { framingDraft } from '../../../shared/capture/framing-draft';
import type { SourceDraft } from '../../../shared/capture/setup-draft';
import { toFailure, type Failure } from '../../../shared/errors';
import { describeEvidence, describeFraming } from '../../../shared/guess/describe-guess';
import type { FramingGuess } from '../../../shared/guess/framing/guess-framing';
import { formatSize } from '../../../shared/units';
import { Button } from '../../kit/controls/Button';
import { ErrorNote } from '../../kit/controls/ErrorNote';
import { call } from '../../kit/engine/call';

const AGAIN_MS = 1000;
/** Rare kinds of frame show only in time, so the guess is made anew until it rests on this much. */
const ENOUGH_BYTES = 32 * 1024;

interface FramingGuessesProps {
  source: SourceDraft;
  onUse(source: SourceDraft): void;
}

/** The framings that the preview's bytes bear out. None is used until the user says so. */
export function FramingGuesses({ source, onUse }: FramingGuessesProps): ReactNode {
  const [found, setFound] = useState<{ bytes: number; guesses: FramingGuess[] }>();
  const [failure, setFailure] = useState<Failure>();
  useEffect(() => {
    if (found && found.bytes >= ENOUGH_BYTES) return;
    const ask = (): void =>
      void call('capture.guess').then(setFound, (error) => setFailure(toFailure(error)));
    const timer = setTimeout(ask, AGAIN_MS);
    return () => clearTimeout(timer);
  }, [found]);

  const use = ({ protocol, framing }: FramingGuess): void =>
    onUse({
      ...source,
      profile: protocol ?? '',
      framing: protocol ? undefined : framingDraft(framing),
    });
  return (
    <div className="preview-counts" role="group" aria-label="Guessed framings">
      <p className="muted" role="status">
        {!found?.bytes
          ? 'Listening, to guess the framing…'
          : found.guesses.length > 0
            ? `Guessed from ${formatSize(found.bytes)}, the likeliest first:`
            : `Found no framing in ${formatSize(found.bytes)}. Is the baud rate right?`}
      </p>
      {found?.guesses.slice(0, 3).map((guess, k) => (
        <div key={k} className="row">
          <span className="grow">
            {describeFraming(guess)}
            <br />
            <span className="muted figures">{describeEvidence(guess)}</span>
          </span>
          <Button small aria-label={`Use guess ${k + 1}`} onClick={() => use(guess)}>
            Use
          </Button>
        </div>
      ))}
      <ErrorNote failure={failure} />
    </div>
  );
}
