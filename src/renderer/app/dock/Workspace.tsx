import type { ReactNode } from 'react';
import { viewsOf } from '../../../shared/layout/arrangement';
import { paneOf } from '../../../shared/layout/rearrange';
import { TransportBar } from '../../features/view/transport/TransportBar';
import { Button } from '../../kit/controls/Button';
import { resetLayout, useDock } from '../../kit/feature/dock';
import './dock.css';
import { RegionView } from './RegionView';

/** The views of an open log. */
export function Workspace(): ReactNode {
  const { arrangement, maximised } = useDock();
  const region = (maximised && paneOf(arrangement.root, maximised)) || arrangement.root;
  return (
    <main className="workspace">
      {viewsOf(region).length > 0 ? (
        <RegionView region={region} />
      ) : (
        <div className="empty">
          Every view is closed.
          <Button onClick={resetLayout}>Reset the layout</Button>
        </div>
      )}
      <TransportBar />
    </main>
  );
}
