import { useMemo } from 'react';
import { Decoder } from '../../../shared/profiles/decoder';
import { useEngine } from '../../kit/engine/state';

/** The profile in use, for its names, units and fields. */
export function useDecoder(): Decoder | undefined {
  const content = useEngine(({ profile }) => profile?.content);
  return useMemo(() => content && new Decoder(content), [content]);
}
