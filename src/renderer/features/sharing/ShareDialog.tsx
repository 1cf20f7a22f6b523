import type { ReactNode } from 'react';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Dialog } from '../../kit/controls/Dialog';
import { Field } from '../../kit/controls/Field';
import { KeyField } from './KeyField';
import { PathField } from './PathField';
import { RunningShareDialog } from './RunningShareDialog';
import { useForm } from './use-form';
import { UserList } from './UserList';

function ShareSetup(): ReactNode {
  const saved = useEngine((state) => state.remoteForms.share);
  const isLive = useEngine(({ log }) => log?.live);
  const { values, change, text } = useForm({ ...saved, password: '' });
  const start = async (): Promise<false> => {
    await call('share.start', values);
    return false;
  };
  return (
    <Dialog
      title={isLive ? 'Share this recording, live' : 'Share this log'}
      width={600}
      submit={{ label: 'Start sharing', run: start, disabled: !values.users.trim() }}
      footer={<span className="muted">Users can only read. Closing the log ends the share.</span>}
    >
      <div className="share-columns">
        <Field label="Listen on" hint="127.0.0.1 is this machine alone; 0.0.0.0 is every network.">
          <input {...text('listen')} />
        </Field>
        <Field label="Info" hint="Shown to whoever connects.">
          <input {...text('info')} />
        </Field>
      </div>
      <KeyField choice={values} onChange={change} />
      <div className="share-columns">
        <PathField
          label="Users folder"
          kind="folder"
          value={values.users}
          hint="It has a NAME.pub for each user."
          onChange={(users) => change({ users })}
        />
        <Field label="Pairing password" hint="Lets new users add their own key.">
          <input
            type="password"
            autoComplete="off"
            placeholder="No pairing"
            {...text('password')}
          />
        </Field>
      </div>
      <UserList users={values.users} allowWeakRsa={values.allowWeakRsa} />
    </Dialog>
  );
}

export function ShareDialog(): ReactNode {
  const share = useEngine((state) => state.share);
  return share ? <RunningShareDialog share={share} /> : <ShareSetup />;
}
