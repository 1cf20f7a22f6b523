import type { Outcome } from '../../../shared/api/contract';
import type { DesktopBridge } from '../../../shared/api/desktop-bridge';
import { fromWire, toWire } from '../../../shared/api/wire';

type Send = (name: string, input: unknown) => Promise<Outcome>;

/** There in the desktop app, and not in a browser. */
export const desktop = (window as { logdeck?: DesktopBridge<File> }).logdeck;

const DISCONNECTED: Outcome = {
  ok: false,
  failure: {
    code: 'disconnected',
    message: 'The link to Logdeck is lost.',
    tip: 'If "logdeck web" is still running, reload this page. Otherwise start it again.',
  },
};

function overWebSocket(): Send {
  const socket = new WebSocket(`ws://${location.host}/${location.search}`);
  const waiting = new Map<number, (outcome: Outcome) => void>();
  const settled = new Promise((resolve) => {
    socket.addEventListener('open', resolve);
    socket.addEventListener('close', resolve);
  });
  let nextId = 0;
  socket.addEventListener('message', ({ data }) => {
    const { id, outcome } = fromWire(data) as { id: number; outcome: Outcome };
    waiting.get(id)?.(outcome);
    waiting.delete(id);
  });
  socket.addEventListener('close', () => waiting.forEach((answer) => answer(DISCONNECTED)));
  return async (name, input) => {
    await settled;
    if (socket.readyState !== WebSocket.OPEN) return DISCONNECTED;
    socket.send(toWire({ id: ++nextId, name, input }));
    return new Promise((answer) => waiting.set(nextId, answer));
  };
}

export const send: Send = desktop?.send ?? overWebSocket();
