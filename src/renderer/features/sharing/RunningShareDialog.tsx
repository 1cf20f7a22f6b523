import type { ReactNode } from 'react';
import type { RunningShare } from '../../../shared/api/sharing';
import type { ConnectedUser } from '../../../shared/sharing/share-status';
import { plural } from '../../../shared/units';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Button } from '../../kit/controls/Button';
import { Dialog, useCloseDialog } from '../../kit/controls/Dialog';
import { Facts } from '../../kit/controls/Facts';
import { Listing } from './Listing';
import { UserList } from './UserList';

function describe({ ids, behind }: ConnectedUser): string {
  const ranges = ids?.map(([first, last]) => (first === last ? first : `${first}-${last}`));
  const progress = behind > 0 ? `${plural(behind, 'record')} behind` : 'up to date';
  return `${ranges ? `ids ${ranges.join(', ')}` : 'all ids'} · ${progress}`;
}

export function RunningShareDialog({ share }: { share: RunningShare }): ReactNode {
  const { users, allowWeakRsa } = useEngine((state) => state.remoteForms.share);
  const close = useCloseDialog();
  const stop = (): void => {
    act('share.stop');
    close();
  };
  const buttons = (
    <>
      <Button onClick={stop}>Stop sharing</Button>
      <span className="grow" />
      <Button look="primary" onClick={close}>
        Keep sharing
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Sharing ${share.title}${share.isLive ? ', live' : ''}`}
      width={600}
      footer={buttons}
    >
      <Facts
        facts={{
          Address: <span className="mono">{share.address}</span>,
          Key: <span className="mono">{share.fingerprint}</span>,
          Pairing: share.isPairing ? 'New users may pair by password' : 'Off',
        }}
      />
      <Listing title="Connected" empty="Nobody. Give your users the address and the key above.">
        {share.connected.map((client) => (
          <li key={client.address}>
            <strong className="clip">{client.user}</strong>
            <span className="grow clip muted">
              {client.address} · {client.info}
            </span>
            <span className="clip figures">{describe(client)}</span>
          </li>
        ))}
      </Listing>
      <UserList users={users} allowWeakRsa={allowWeakRsa} />
      <Listing title="Activity" empty="Each attempt to connect will be listed here.">
        {share.notices.map(({ id, clock, level, text }) => (
          <li key={id} className={`share-notice ${level}`}>
            <time className="muted figures">{clock}</time>
            <span className="grow selectable">{text}</span>
          </li>
        ))}
      </Listing>
    </Dialog>
  );
}
