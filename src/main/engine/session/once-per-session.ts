import type { Session } from './session';

/** Lets several features share one thing, which is made when the first of them asks. */
export function oncePerSession<Shared>(
  make: (session: Session) => Shared,
): (session: Session) => Shared {
  const made = new WeakMap<Session, Shared>();
  return (session) => {
    const shared = made.get(session) ?? make(session);
    made.set(session, shared);
    return shared;
  };
}
