import { useState, type DragEvent, type HTMLAttributes } from 'react';
import { create } from 'zustand';
import type { Source } from '../../../shared/plots/plot';
import { plotSource } from './plot-source';

const DRAG_TYPE = 'application/x-logdeck-source';

export const useIsDragging = create<boolean>(() => false);

/** The properties of an element that can be dragged onto the plots. */
export function sourceDrag(...sources: Source[]): HTMLAttributes<HTMLElement> {
  return {
    draggable: true,
    onDragStart({ dataTransfer, currentTarget }) {
      dataTransfer.setData(DRAG_TYPE, JSON.stringify(sources));
      useIsDragging.setState(true, true);
      // On the element itself, which hears of the end even if it has left the page by then.
      currentTarget.addEventListener('dragend', () => useIsDragging.setState(false, true), {
        once: true,
      });
    },
  };
}

/** The properties of an element that takes a dragged source into plot `to`. */
export function useSourceDrop(
  to: number,
): HTMLAttributes<HTMLElement> & { 'data-dropping'?: true } {
  const [isOver, setOver] = useState(false);
  const accepts = (event: DragEvent): boolean => {
    if (!event.dataTransfer.types.includes(DRAG_TYPE)) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  };
  return {
    'data-dropping': isOver || undefined,
    onDragOver: (event) => setOver(accepts(event)),
    onDragLeave: () => setOver(false),
    onDrop(event) {
      setOver(false);
      useIsDragging.setState(false, true);
      if (accepts(event)) plotSource(JSON.parse(event.dataTransfer.getData(DRAG_TYPE)), to);
    },
  };
}
