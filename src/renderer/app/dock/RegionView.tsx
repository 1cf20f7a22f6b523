import { Fragment, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Group, Panel, Separator, useGroupRef, usePanelRef } from 'react-resizable-panels';
import {
  isPane,
  sizesKey,
  viewsOf,
  type Region,
  type Split,
} from '../../../shared/layout/arrangement';
import { useSize } from '../../kit/controls/use-size';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { PANELS, showView, viewNamed } from '../../kit/feature/dock';
import { PaneView } from './PaneView';
import { FOLDED_PX, leastSize, sharesOf } from './sizes';

const titlesOf = (region: Region): string =>
  viewsOf(region)
    .map((id) => viewNamed(id).title)
    .join(', ');

interface ChildProps {
  region: Region;
  direction: Split['direction'];
  save(): void;
}

function Child({ region, direction, save }: ChildProps): ReactNode {
  const { id } = region;
  const panel = usePanelRef();
  const [sizeRef, { width, height }] = useSize();
  useLayoutEffect(() => {
    if (panel.current) PANELS.set(id, { panel: panel.current, save });
    return () => void PANELS.delete(id);
  });
  const size = direction === 'horizontal' ? width : height;
  return (
    <Panel
      id={id}
      panelRef={panel}
      minSize={leastSize(region, direction)}
      collapsible
      collapsedSize={FOLDED_PX}
    >
      <div className="dock-region" ref={sizeRef}>
        {size > 0 && size <= FOLDED_PX + 1 ? (
          <div className={`dock-folded ${direction}`}>
            {viewsOf(region).map((view) => (
              <button
                key={view}
                type="button"
                aria-label={`Show ${viewNamed(view).title}`}
                onClick={() => showView(view)}
              >
                {viewNamed(view).title}
              </button>
            ))}
          </div>
        ) : (
          <RegionView region={region} />
        )}
      </div>
    </Panel>
  );
}

/** Regions side by side, whose sizes follow the stored layout. */
function SplitView({ split, roomPx }: { split: Split; roomPx: number }): ReactNode {
  const { direction, children: shown } = split;
  const key = sizesKey(split);
  const group = useGroupRef();
  const shares = useEngine(({ settings }) =>
    JSON.stringify(sharesOf(split, roomPx, settings.layout[key])),
  );
  const [initial] = useState(shares);
  const applied = useRef(shares);
  useEffect(() => {
    if (applied.current !== shares) group.current?.setLayout(JSON.parse(shares));
    applied.current = shares;
  }, [shares, group]);

  const save = (sizes = group.current?.getLayout()): void => {
    const { layout } = useEngine.getState().settings;
    const stored = { ...layout[key] };
    for (const [id, share] of Object.entries(sizes ?? {})) {
      stored[id] = (share * roomPx) / 100 > FOLDED_PX + 1 ? share : 0;
    }
    act('settings.update', { layout: { ...layout, [key]: stored } });
  };
  return (
    <Group
      id={`split-${key}`}
      groupRef={group}
      orientation={direction}
      defaultLayout={JSON.parse(initial)}
      onLayoutChanged={(sizes, { isUserInteraction }) => isUserInteraction && save(sizes)}
    >
      {shown.map((region, k) => (
        <Fragment key={region.id}>
          {k > 0 && (
            <Separator
              className="divider"
              aria-label={`${direction === 'horizontal' ? 'Width' : 'Height'} of ${titlesOf(shown[k - 1])}`}
            />
          )}
          <Child region={region} direction={direction} save={save} />
        </Fragment>
      ))}
    </Group>
  );
}

function MeasuredSplit({ split }: { split: Split }): ReactNode {
  const [sizeRef, { width, height }] = useSize();
  const roomPx = split.direction === 'horizontal' ? width : height;
  return (
    <div className="dock-region" ref={sizeRef}>
      {roomPx > 0 && <SplitView split={split} roomPx={roomPx} />}
    </div>
  );
}

/** `region` must hold a view. */
export function RegionView({ region }: { region: Region }): ReactNode {
  if (isPane(region)) return <PaneView pane={region} />;
  const shown = region.children.filter((child) => viewsOf(child).length > 0);
  if (shown.length === 1) return <RegionView region={shown[0]} />;
  const key = [region.id, region.direction, ...shown.map(({ id }) => id)].join();
  return <MeasuredSplit key={key} split={{ ...region, children: shown }} />;
}
