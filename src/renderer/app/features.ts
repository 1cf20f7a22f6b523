import { captureFeature } from '../features/capture/feature';
import { dropoutsFeature } from '../features/dropouts/feature';
import { fieldsFeature } from '../features/fields/feature';
import { filterFeature } from '../features/filter/feature';
import { idsFeature } from '../features/view/ids/feature';
import { latestFeature } from '../features/latest/feature';
import { marksFeature } from '../features/marks/feature';
import { openFeature } from '../features/logs/open/feature';
import { partsFeature } from '../features/logs/parts/feature';
import { plotsFeature } from '../features/plots/feature';
import { problemsFeature } from '../features/logs/problems/feature';
import { profilesFeature } from '../features/profiles/feature';
import { recordsFeature } from '../features/view/records/feature';
import { replayFeature } from '../features/replay/feature';
import { sharingFeature } from '../features/sharing/feature';
import { demoFeature } from '../features/demo/feature';
import { timelineFeature } from '../features/view/timeline/feature';
import { toolsFeature } from '../features/tools/feature';
import { transportFeature } from '../features/view/transport/feature';
import { workspaceFeature } from '../features/workspace/feature';
import type { Feature } from '../kit/feature/feature';

/** Where two fill the same slot, they appear in this order. */
export const FEATURES: Feature[] = [
  openFeature,
  captureFeature,
  toolsFeature,
  sharingFeature,
  filterFeature,
  profilesFeature,
  partsFeature,
  idsFeature,
  fieldsFeature,
  plotsFeature,
  marksFeature,
  dropoutsFeature,
  latestFeature,
  problemsFeature,
  recordsFeature,
  replayFeature,
  demoFeature,
  timelineFeature,
  transportFeature,
  workspaceFeature,
];
