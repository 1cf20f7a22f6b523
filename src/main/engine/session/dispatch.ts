import { prettifyError } from 'zod';
import type { Handlers, Outcome, Requests } from '../../../shared/api/contract';
import { LogdeckError, toFailure } from '../../../shared/errors';

export type Dispatch = (name: unknown, input: unknown) => Promise<Outcome>;

/** The one way in for a request, from either host: its input is checked, and nothing is thrown. */
export function dispatcher<Table extends Requests>(
  requests: Table,
  handlers: Handlers<Table>,
  otherwise?: Dispatch,
): Dispatch {
  return async (name, input) => {
    try {
      if (typeof name !== 'string' || !Object.hasOwn(requests, name)) {
        if (otherwise) return await otherwise(name, input);
        throw new LogdeckError('bad-request', `There is no request named ${String(name)}.`);
      }
      const parsed = requests[name].schema.safeParse(input);
      if (!parsed.success) {
        throw new LogdeckError(
          'bad-request',
          `Bad input for ${name}: ${prettifyError(parsed.error)}`,
        );
      }
      const handle = handlers[name] as (input: unknown) => unknown;
      return { ok: true, value: await handle(parsed.data) };
    } catch (error) {
      return { ok: false, failure: toFailure(error) };
    }
  };
}
