import type { ReactNode } from 'react';
import { Panel, Separator } from 'react-resizable-panels';
import { Inspector } from '../features/view/inspector/Inspector';
import { RecordList } from '../features/view/records/RecordList';
import { Timeline } from '../features/view/timeline/Timeline';
import { TransportBar } from '../features/view/transport/TransportBar';
import { PaneGroup } from './PaneGroup';
import { PANES } from '../kit/feature/panes';
import { Slot } from '../kit/feature/Slot';

/** The panes of an open log. */
export function Workspace(): ReactNode {
  return (
    <main className="workspace">
      <PaneGroup id="rows" orientation="vertical">
        <Panel id="upper" minSize={200}>
          <PaneGroup id="columns" orientation="horizontal">
            <Panel
              id="sidebar"
              panelRef={PANES.sidebar}
              defaultSize="17%"
              minSize={204}
              collapsible
            >
              <div className="pane side-pane">
                <Slot name="Sidebar" />
              </div>
            </Panel>
            <Separator className="divider" aria-label="Width of the side pane" />
            <Panel id="centre" minSize={320}>
              <PaneGroup id="middle" orientation="vertical">
                <Panel
                  id="charts"
                  panelRef={PANES.charts}
                  defaultSize="50%"
                  minSize={90}
                  collapsible
                >
                  <div className="pane">
                    <Slot name="Charts" />
                  </div>
                </Panel>
                <Separator className="divider" aria-label="Height of the plots" />
                <Panel id="records" minSize={72}>
                  <RecordList />
                </Panel>
              </PaneGroup>
            </Panel>
            <Separator className="divider" aria-label="Width of the inspector" />
            <Panel
              id="inspector"
              panelRef={PANES.inspector}
              defaultSize="22%"
              minSize={300}
              collapsible
            >
              <Inspector />
            </Panel>
          </PaneGroup>
        </Panel>
        <Separator className="divider" aria-label="Height of the timeline" />
        <Panel id="timeline" defaultSize="18%" minSize={64} collapsible>
          <Timeline />
        </Panel>
      </PaneGroup>
      <TransportBar />
    </main>
  );
}
