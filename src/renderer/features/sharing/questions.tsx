import type { ReactNode } from 'react';
import type { ServerIdentity } from '../../../shared/sharing/share-status';
import { cancelled } from '../../../shared/errors';
import { Button } from '../../kit/controls/Button';
import { Dialog, useCloseDialog } from '../../kit/controls/Dialog';
import { showDialog } from '../../kit/controls/dialogs';
import { Facts } from '../../kit/controls/Facts';
import { Field } from '../../kit/controls/Field';

/** Shows a dialog, and gives its answer. Closing it without one cancels. */
async function answerTo<T>(dialog: (answer: (value: T) => void) => ReactNode): Promise<T> {
  const answers: T[] = [];
  await showDialog(dialog((value) => void answers.push(value)));
  if (answers.length === 0) throw cancelled();
  return answers[0];
}

function ServerFacts({ server }: { server: ServerIdentity }): ReactNode {
  const key = <span className="mono">{server.fingerprint}</span>;
  return <Facts facts={{ Server: server.address, Info: server.info || undefined, Key: key }} />;
}

function RefuseButton({ onRefuse }: { onRefuse(): void }): ReactNode {
  const close = useCloseDialog();
  const refuse = (): void => {
    onRefuse();
    close();
  };
  return <Button onClick={refuse}>Never trust</Button>;
}

export function askTrust(server: ServerIdentity): Promise<boolean> {
  return answerTo((answer) => (
    <Dialog
      title="Trust this server?"
      width={480}
      submit={{ label: 'Trust', run: () => answer(true) }}
      footer={<RefuseButton onRefuse={() => answer(false)} />}
    >
      <p>
        You have not been here before. Compare the key with the one that the server shows its
        operator: anyone can claim any info. Your answer is kept.
      </p>
      <ServerFacts server={server} />
    </Dialog>
  ));
}

export function askPassword(server: ServerIdentity): Promise<string> {
  let password = '';
  return answerTo((answer) => (
    <Dialog
      title="Pair with this server"
      width={480}
      submit={{ label: 'Pair', run: () => answer(password) }}
    >
      <ServerFacts server={server} />
      <Field label="Pairing password" hint="The server does not know your key. It asks only once.">
        <input
          type="password"
          autoComplete="off"
          required
          onChange={(event) => (password = event.target.value)}
        />
      </Field>
    </Dialog>
  ));
}
