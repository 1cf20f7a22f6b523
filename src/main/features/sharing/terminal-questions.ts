import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { cancelled, LogdeckError } from '../../../shared/errors';
import type { ServerIdentity } from '../../../shared/sharing/share-status';
import { asking, harmless, writeMessage } from '../../engine/terminal-output';

/** How a source gets the answers that only a person can give. */
export interface Questions {
  trust(server: ServerIdentity, signal: AbortSignal): Promise<boolean>;
  password(server: ServerIdentity, signal: AbortSignal): Promise<string>;
}

const hasTerminal = (): boolean => process.stdin.isTTY && process.stderr.isTTY;

async function ask(question: string, signal: AbortSignal, { echo = true } = {}): Promise<string> {
  const output = echo ? process.stderr : new Writable({ write: (_, __, done) => done() });
  const lines = createInterface({ input: process.stdin, output, terminal: true, signal });
  if (!echo) writeMessage(question);
  try {
    return await asking(
      () =>
        new Promise((resolve, reject) => {
          lines.once('close', () => reject(cancelled())).question(harmless(question), resolve);
        }),
    );
  } finally {
    lines.close();
    if (!echo) writeMessage('\n');
  }
}

export const terminalQuestions: Questions = {
  async trust({ address, fingerprint, info }, signal) {
    const unknown = `${address} is not a known server.\n  info: ${info}\n  key:  ${fingerprint}`;
    if (!hasTerminal()) {
      const tip = 'Check the key with its operator; then give --trust SERVER.pub or --trust KEY.';
      throw new LogdeckError('unknown-server', unknown, tip);
    }
    writeMessage(`${unknown}\nCheck the key with its operator. The answer is kept.\n`);
    for (;;) {
      const answer = (await ask('Trust this server? (yes/no) ', signal)).trim();
      if (/^(y|yes|n|no)$/i.test(answer)) return /^y/i.test(answer);
    }
  },

  async password({ address }, signal) {
    if (hasTerminal()) {
      return (await ask(`Pairing password of ${address}: `, signal, { echo: false })).trim();
    }
    throw new LogdeckError(
      'password-wanted',
      `FAILED VERIFICATION: ${address} does not know you by this key, and asks for its pairing password.`,
      'Put the password in a file, and give that with --password-file.',
    );
  },
};
