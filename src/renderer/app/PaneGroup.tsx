import { useEffect, useState, type ReactNode } from 'react';
import { Group, useGroupRef, type Layout } from 'react-resizable-panels';
import { act } from '../kit/engine/call';
import { useEngine } from '../kit/engine/state';

interface PaneGroupProps {
  id: string;
  orientation: 'horizontal' | 'vertical';
  children: ReactNode;
}

/** Panes whose sizes are kept in the settings, and follow them when a log brings its own layout. */
export function PaneGroup({ id, orientation, children }: PaneGroupProps): ReactNode {
  const group = useGroupRef();
  const saved = useEngine(({ settings }) => JSON.stringify(settings.layout[id]));
  const [initial] = useState(() => useEngine.getState().settings.layout[id]);
  useEffect(() => {
    const layout: Layout | undefined = saved && JSON.parse(saved);
    const panes = Object.keys(group.current?.getLayout() ?? {});
    const fits =
      layout &&
      Object.keys(layout).length === panes.length &&
      panes.every((pane) => pane in layout);
    if (fits) group.current?.setLayout(layout);
  }, [saved, group]);

  const save = (sizes: Layout): void =>
    act('settings.update', { layout: { ...useEngine.getState().settings.layout, [id]: sizes } });
  return (
    <Group
      id={id}
      groupRef={group}
      orientation={orientation}
      defaultLayout={initial}
      onLayoutChanged={(sizes, { isUserInteraction }) => isUserInteraction && save(sizes)}
    >
      {children}
    </Group>
  );
}
