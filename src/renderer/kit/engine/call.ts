import type { REQUESTS } from '../../../shared/api';
import type { InputOf, ReplyOf } from '../../../shared/api/contract';
import type { desktopRequests } from '../../../shared/api/desktop';
import type { stateRequests } from '../../../shared/api/state-changes';
import type { windowRequests } from '../../../shared/api/windows';
import { fromFailure } from '../../../shared/errors';
import { showError } from '../controls/toasts';
import { send } from './transport';

type All = typeof REQUESTS & typeof desktopRequests & typeof stateRequests & typeof windowRequests;
export type RequestName = keyof All;
export type Input<Name extends RequestName> = InputOf<All[Name]>;
export type Reply<Name extends RequestName> = ReplyOf<All[Name]>;
type Args<Name extends RequestName> =
  undefined extends Input<Name> ? [Input<Name>?] : [Input<Name>];

/** Asks the engine. Rejects with a `LogdeckError`. */
export async function call<Name extends RequestName>(
  name: Name,
  ...[input]: Args<Name>
): Promise<Reply<Name>> {
  const outcome = await send(name, input);
  if (!outcome.ok) throw fromFailure(outcome.failure);
  return outcome.value as Reply<Name>;
}

/** Tells the engine to do something. A failure is shown as a toast. */
export function act<Name extends RequestName>(name: Name, ...args: Args<Name>): void {
  call(name, ...args).catch(showError);
}
