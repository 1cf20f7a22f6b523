import { statSync } from 'node:fs';
import type { IndexedFile } from '../../../shared/binlog/part';
import type { PartIndex } from '../../../shared/binlog/part-index';
import type { JobContext } from '../jobs/job';
import { indexFile } from './index-file';

/** How often the window is shown the rows found so far. The first are sent at once. */
const UPDATE_INTERVAL_MS = 100;
/** An update costs the window time for every part and id, so with many they come less often. */
const MS_PER_PART = 0.2;
const MS_PER_ID_NUMBER = 0.0005;

/** Indexes files in order, or extends the index that they come with. */
export function index(
  files: { file: string; base?: PartIndex }[],
  { progress, emit }: JobContext<IndexedFile[]>,
): void {
  const total = files.reduce(
    (sum, { file }) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
  let done = 0;
  let finished: IndexedFile[] = [];
  let updateAt = 0;
  for (const { file, base } of files) {
    const onStep = (position: number, soFar: () => PartIndex): void => {
      progress((done + position) / total);
      if (performance.now() < updateAt) return;
      const index = soFar();
      emit([...finished, { file, index }]);
      finished = [];
      const cost = files.length * MS_PER_PART + index.ids.length * MS_PER_ID_NUMBER;
      updateAt = performance.now() + UPDATE_INTERVAL_MS + cost;
    };
    const index = indexFile(file, { base, onStep });
    finished.push({ file, index });
    done += index.size;
    progress(done / total);
  }
  emit(finished);
}
