import type { protoRequests } from '../../../shared/api/protos';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { activeProfile } from './active-profile';

/** Makes messages of `.proto` files, which a worker parses. */
export function protoHandlers(session: Session): Feature<typeof protoRequests>['handlers'] {
  const active = activeProfile(session);
  return {
    'profile.readProtos'(input) {
      const [{ parts }, body] = [session.log, active.decoder?.profile.body ?? []];
      return session.jobs.run('profiles', 'protoTrials', { ...input, parts, body });
    },
    async 'profile.importProtos'({ saveAs, ...input }) {
      const messages = await session.jobs.run('profiles', 'protoMessages', input);
      const earlier = active.decoder?.profile.messages ?? [];
      const updates = earlier.flatMap(({ name, protobuf }) =>
        messages.some((one) => one.name === name && one.protobuf?.[0].name === protobuf?.[0].name)
          ? name
          : [],
      );
      active.save({ kind: 'messages', messages, updates }, saveAs);
    },
  };
}
