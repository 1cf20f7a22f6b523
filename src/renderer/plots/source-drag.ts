import type { Source } from '../../shared/plots/plot';

const DRAG_TYPE = 'application/x-logdeck-source';

/** Lets a drag carry something to plot. */
export function dragSource(data: DataTransfer, source: Source): void {
  data.setData(DRAG_TYPE, JSON.stringify(source));
}

export function carriesSource(data: DataTransfer): boolean {
  return data.types.includes(DRAG_TYPE);
}

export function droppedSource(data: DataTransfer): Source {
  return JSON.parse(data.getData(DRAG_TYPE));
}
