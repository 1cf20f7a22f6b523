import { ShieldCheck, ShieldX } from 'lucide-react';
import { useEffect, useReducer, type ReactNode } from 'react';
import type { KnownServer } from '../../../shared/sharing/share-status';
import { act, call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { useReply } from '../../kit/engine/use-reply';
import { Button } from '../../kit/controls/Button';
import { confirm } from '../../kit/controls/confirm';
import { Dialog } from '../../kit/controls/Dialog';
import { Field } from '../../kit/controls/Field';
import { showError } from '../../kit/controls/toasts';
import { HandshakeSteps } from './HandshakeSteps';
import { KeyField } from './KeyField';
import { Listing } from './Listing';
import { askPassword, askTrust } from './questions';
import { useForm } from './use-form';

interface ServerRowProps {
  server: KnownServer;
  onPick(): void;
  onForgotten(): void;
}

function ServerRow({ server, onPick, onForgotten }: ServerRowProps): ReactNode {
  const { address, info, fingerprint, trusted } = server;
  const Icon = trusted ? ShieldCheck : ShieldX;
  const forget = async (): Promise<void> => {
    const message = 'You will be asked again, about whatever key it shows then.';
    if (!(await confirm(`Forget ${address}?`, message, 'Forget'))) return;
    await call('remote.forget', { address });
    onForgotten();
  };
  return (
    <li className={trusted ? 'share-trusted' : 'share-refused'}>
      <Icon role="img" aria-label={trusted ? 'trusted' : 'refused'} />
      <button type="button" className="grow" title="Use this server" onClick={onPick}>
        <span className="share-line clip">
          <b>{address}</b> <span className="muted">{info}</span>
        </span>
        <span className="share-line mono muted">{fingerprint}</span>
      </button>
      <Button small aria-label={`Forget ${address}`} onClick={() => forget().catch(showError)}>
        Forget
      </Button>
    </li>
  );
}

export function ConnectDialog(): ReactNode {
  const { values, change, text } = useForm(useEngine((state) => state.remoteForms.connect));
  const folder = useEngine((state) => state.captureSetups.defaultFolder);
  const [answers, answered] = useReducer((count: number) => count + 1, 0);
  const servers = useReply('remote.servers', {}, answers);
  useEffect(() => () => act('remote.cancel'), []);

  const connect = async (password?: string): Promise<void> => {
    const reply = await call('remote.signIn', { ...values, password });
    if (reply.outcome === 'connected') {
      const prefix = `${values.server.trim().replace(/[^\p{L}\p{N}-]+/gu, '-')}_`;
      return call('capture.start', { sources: [reply.source], prefix });
    }
    if (reply.outcome === 'password-wanted') return connect(await askPassword(reply.server));
    await call('remote.remember', { ...reply.server, trusted: await askTrust(reply.server) });
    answered();
    return connect();
  };

  const isFilled = values.server.trim() !== '' && values.user.trim() !== '';
  return (
    <Dialog
      title="Connect to a share"
      width={600}
      submit={{ label: 'Connect', run: () => connect(), disabled: !isFilled }}
      footer={
        <span className="muted clip" title={folder}>
          Records into {folder}
        </span>
      }
    >
      <div className="share-columns three">
        <Field label="Server">
          <input placeholder="host:7411" {...text('server')} />
        </Field>
        <Field label="User name">
          <input {...text('user')} />
        </Field>
        <Field label="Ids">
          <input placeholder="All, or 1,3-5" {...text('ids')} />
        </Field>
      </div>
      <label className="row">
        <input
          type="checkbox"
          checked={values.fromNow}
          onChange={(event) => change({ fromNow: event.target.checked })}
        />
        Skip what a live share has recorded so far
      </label>
      <KeyField choice={values} onChange={change} />
      <Listing
        title="Known servers"
        empty={servers.failure?.message ?? 'None yet. You will be asked about each new one.'}
      >
        {servers.value?.map((server) => (
          <ServerRow
            key={server.address}
            server={server}
            onPick={() => change({ server: server.address })}
            onForgotten={answered}
          />
        ))}
      </Listing>
      <HandshakeSteps />
    </Dialog>
  );
}
