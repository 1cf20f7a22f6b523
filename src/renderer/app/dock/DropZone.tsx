import { useState, type ComponentProps, type DragEvent, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Pane, Side } from '../../../shared/layout/arrangement';
import { moveView } from '../../kit/feature/dock';

const DRAG_TYPE = 'application/x-logdeck-view';
/** A drop within this share of an edge splits the pane, unless it is on the tabs. */
const EDGE_SHARE = 0.25;
const TABS_PX = 26;

const useDragged = create<{ view?: string }>(() => ({}));
const endDrag = (): void => useDragged.setState({ view: undefined });

export function tabDrag(view: string): ComponentProps<'button'> {
  return {
    draggable: true,
    onDragStart({ dataTransfer }) {
      dataTransfer.setData(DRAG_TYPE, view);
      dataTransfer.effectAllowed = 'move';
      useDragged.setState({ view });
    },
    onDragEnd: endDrag,
  };
}

function sideAt({ currentTarget, clientX, clientY }: DragEvent): Side {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  const [x, y] = [(clientX - left) / width, (clientY - top) / height];
  const edges: [Side, number][] = [
    ['left', x],
    ['right', 1 - x],
    ['above', y],
    ['below', 1 - y],
  ];
  const [[side, distance]] = edges.sort((a, b) => a[1] - b[1]);
  return distance < EDGE_SHARE && clientY - top > TABS_PX ? side : 'tab';
}

/** Covers a pane while a tab is dragged, and shows where that would land. */
export function DropZone({ pane }: { pane: Pane }): ReactNode {
  const { view } = useDragged();
  const [side, setSide] = useState<Side>();
  if (!view || pane.views.every((other) => other === view)) return null;
  return (
    <div
      // Chrome gives a drag up if something comes to lie over its source.
      className={`dock-drop ${pane.views.includes(view) ? 'source' : ''}`}
      data-side={side}
      onDragEnter={(event) => event.preventDefault()}
      onDragOver={(event) => {
        event.preventDefault();
        setSide(sideAt(event));
      }}
      onDragLeave={() => setSide(undefined)}
      onDrop={(event) => {
        const target = sideAt(event);
        setSide(undefined);
        endDrag();
        moveView(view, pane.id, target);
      }}
    />
  );
}
