import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { AUTH_STATES, type AuthState } from '../../../shared/auth/handshake-types';
import { useEngine } from '../../kit/engine/state';

const LABELS: Record<AuthState, string> = {
  NotConnected: 'Not connected',
  AuthProbe: 'Check server',
  AuthReply: 'Prove key',
  PassRequest: 'Password',
  KeyExchange: 'Confirm secret',
  Connected: 'Connected',
};

/** How far the latest handshake has come, which after a failure is where it ended. */
export function HandshakeSteps(): ReactNode {
  const passed: AuthState[] = ['NotConnected', ...useEngine((state) => state.handshake)];
  const current = passed.at(-1);
  return (
    <ol className="share-steps" aria-label="Handshake">
      {AUTH_STATES.map((state) => {
        const isDone = state !== current && passed.includes(state);
        return (
          <li
            key={state}
            title={state}
            className={isDone ? 'done' : undefined}
            aria-current={state === current ? 'step' : undefined}
          >
            {isDone && <Check role="img" aria-label="done" />}
            {isDone && state === 'NotConnected' ? 'TLS 1.3' : LABELS[state]}
          </li>
        );
      })}
    </ol>
  );
}
