import { type FramingGuess, guessFraming } from '../../../shared/guess/framing/guess-framing';
import type { Progress } from '../../../shared/progress';
import { BUILT_IN_PROFILES } from '../profiles/built-in-profiles';

/** The framings that the bytes bear out, a built-in protocol's first. */
export function guessStream(bytes: Uint8Array, progress?: Progress): FramingGuess[] {
  const known = [...BUILT_IN_PROFILES].flatMap(([name, builtIn]) => {
    const { framing } = builtIn.profile();
    // Lines have no checksum to vouch for them.
    return framing && name !== 'lines' ? [{ name, framing }] : [];
  });
  return guessFraming(bytes, known, progress);
}
