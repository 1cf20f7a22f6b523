import { captureFeature } from '../features/capture/feature';
import { convertFeature } from '../features/convert/feature';
import { demoFeature } from '../features/demo/feature';
import { dropoutsFeature } from '../features/dropouts/feature';
import { fieldsFeature } from '../features/fields/feature';
import { filterFeature } from '../features/filter/feature';
import { guessFeature } from '../features/guess/feature';
import { latestFeature } from '../features/latest/feature';
import { logsFeature } from '../features/logs/feature';
import { marksFeature } from '../features/marks/feature';
import { plotsFeature } from '../features/plots/feature';
import { profilesFeature } from '../features/profiles/feature';
import { replayFeature } from '../features/replay/feature';
import { sharingFeature } from '../features/sharing/feature';
import { toolsFeature } from '../features/tools/feature';
import { viewFeature } from '../features/view/feature';
import { workspaceFeature } from '../features/workspace/feature';
import type { Feature } from '../kit/feature/feature';

/** Where two fill the same slot, they appear in this order. */
export const FEATURES: Feature[] = [
  viewFeature,
  logsFeature,
  captureFeature,
  toolsFeature,
  convertFeature,
  sharingFeature,
  filterFeature,
  profilesFeature,
  fieldsFeature,
  guessFeature,
  plotsFeature,
  marksFeature,
  dropoutsFeature,
  latestFeature,
  replayFeature,
  demoFeature,
  workspaceFeature,
];

export const VIEWS = FEATURES.flatMap(({ views = [] }) => views);
