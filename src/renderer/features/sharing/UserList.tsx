import { Plus, Trash2 } from 'lucide-react';
import { useReducer, type ReactNode } from 'react';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { choose } from '../../kit/files/choose';
import { ask } from '../../kit/controls/ask';
import { Button, IconButton } from '../../kit/controls/Button';
import { confirm } from '../../kit/controls/confirm';
import { showError } from '../../kit/controls/toasts';
import { Listing } from './Listing';

const PUBLIC_KEYS = { name: 'Public keys', extensions: ['pub', 'pem'] };

/** The keys in a users folder. */
export function UserList(folder: { users: string; allowWeakRsa: boolean }): ReactNode {
  const [edits, edited] = useReducer((count: number) => count + 1, 0);
  // Pairing adds a user, and comes with a notice.
  const latestNotice = useEngine(({ share }) => share?.notices.at(0)?.id ?? 0);
  const input = folder.users.trim() ? folder : undefined;
  const { value, failure } = useReply('share.users', input, edits, latestNotice);

  const add = async (): Promise<void> => {
    const [file] = await choose({ kind: 'files', title: "A user's key", filters: [PUBLIC_KEYS] });
    if (!file) return;
    await ask({
      title: 'Add a user',
      label: 'User name',
      hint: 'The name with which they will connect.',
      initial: file.replace(/^.*[\\/]|\.\w+$/g, ''),
      action: 'Add',
      run: (name) => call('share.addUser', { ...folder, file, name }).then(edited),
    });
  };
  const remove = async (name: string): Promise<void> => {
    const message = 'Their key is deleted from the users folder, and their connections end.';
    if (!(await confirm(`Remove ${name}?`, message, 'Remove'))) return;
    await call('share.removeUser', { ...folder, name });
    edited();
  };

  return (
    <Listing
      title="Users"
      empty={
        failure?.message ?? "Nobody yet. Add a user's public key, or let them pair by password."
      }
      action={
        <Button small icon={Plus} disabled={!input} onClick={() => add().catch(showError)}>
          Add a user…
        </Button>
      }
    >
      {value?.map(({ name, fingerprint, problem }) => (
        <li key={name}>
          <strong className="clip">{name}</strong>
          <span className={`grow selectable ${problem ? 'error-note' : 'mono muted'}`}>
            {problem ?? fingerprint}
          </span>
          <IconButton
            small
            icon={Trash2}
            label={`Remove ${name}`}
            onClick={() => remove(name).catch(showError)}
          />
        </li>
      ))}
    </Listing>
  );
}
