import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useEngine } from '../engine/state';

/** `end` is exclusive. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface ByteSelection {
  /** What the user has selected. It stays when the record changes, to watch those bytes. */
  selected?: ByteRange;
  /** What is lit up for them, such as the bytes of the field under the pointer. */
  lit?: ByteRange;
}

export type ByteSelectionStore = UseBoundStore<StoreApi<ByteSelection>>;

export const createByteSelection = (): ByteSelectionStore => create<ByteSelection>(() => ({}));

/** Of the payload of the playhead's record. */
export const useByteSelection = createByteSelection();

useEngine.subscribe(({ log }, before) => {
  if (log?.opening !== before.log?.opening) useByteSelection.setState({}, true);
});
