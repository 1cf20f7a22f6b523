import type { guessRequests } from '../../../shared/api/guess';
import { Body } from '../../../shared/fields/body';
import { MAX_GUESSED_BYTES } from '../../../shared/guess/fields/guess-fields';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { activeProfile } from '../profiles/active-profile';

/** Guesses at the fields of an id. Nothing is stored until the window adds one to the profile. */
export function guessFeature(session: Session): Feature<typeof guessRequests> {
  return {
    handlers: {
      async 'guess.fields'({ n }) {
        const { log } = session;
        const rules = activeProfile(session).decoder?.profile.body ?? [];
        const [record, body] = [log.at(n), new Body(rules, 0)];
        const head = record.payload(0, MAX_GUESSED_BYTES);
        const bodyStart = body.find(head, 0, head.length) ? body.start : 0;
        const range = session.selection({ filter: false, range: true });
        const input = { parts: log.parts, id: record.id, range, rules };
        return { ...(await session.jobs.run('guess', 'fields', input)), id: input.id, bodyStart };
      },
    },
  };
}
