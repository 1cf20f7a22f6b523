import { useEffect, useMemo, useState } from 'react';
import { fromWire, toWire } from '../../../shared/api/wire';
import type { Failure } from '../../../shared/errors';
import type { Input, Reply, RequestName } from './call';
import { latestOnly } from './latest-only';
import { send } from './transport';

export interface Replied<T> {
  value?: T;
  failure?: Failure;
}

/**
 * The engine's reply to `input`, asked again when that or `revision` changes. The previous reply is
 * kept until the next arrives, so nothing flickers. With no input, nothing is asked.
 */
export function useReply<Name extends RequestName>(
  name: Name,
  input: Input<Name> | undefined,
  ...revision: unknown[]
): Replied<Reply<Name>> {
  const [replied, setReplied] = useState<Replied<Reply<Name>>>({});
  const ask = useMemo(
    () =>
      latestOnly(async (input: unknown) => {
        const outcome = await send(name, input);
        setReplied(
          outcome.ok ? { value: outcome.value as Reply<Name> } : { failure: outcome.failure },
        );
      }),
    [name],
  );
  const key = input === undefined ? undefined : toWire([input, revision]);
  useEffect(() => {
    if (key) ask((fromWire(key) as unknown[])[0]);
  }, [ask, key]);
  return key ? replied : {};
}
