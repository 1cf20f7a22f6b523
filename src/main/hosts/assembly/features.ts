import { appFeature } from '../../features/app/feature';
import { captureFeature } from '../../features/capture/feature';
import { convertFeature } from '../../features/convert/feature';
import { demoFeature } from '../../features/demo/feature';
import { dropoutsFeature } from '../../features/dropouts/feature';
import { fieldsFeature } from '../../features/fields/feature';
import { guessFeature } from '../../features/guess/feature';
import { latestFeature } from '../../features/latest/feature';
import { logsFeature } from '../../features/logs/feature';
import { marksFeature } from '../../features/marks/feature';
import { plotsFeature } from '../../features/plots/feature';
import { profilesFeature } from '../../features/profiles/feature';
import { filterFeature } from '../../features/filter/feature';
import { sharingFeature } from '../../features/sharing/feature';
import { replayFeature } from '../../features/replay/feature';
import { runsFeature } from '../../features/runs/feature';
import { toolsFeature } from '../../features/tools/feature';
import { viewFeature } from '../../features/view/feature';
import { workspaceFeature } from '../../features/workspace/feature';

export const FEATURES = [
  appFeature,
  logsFeature,
  viewFeature,
  profilesFeature,
  filterFeature,
  captureFeature,
  demoFeature,
  dropoutsFeature,
  fieldsFeature,
  guessFeature,
  latestFeature,
  marksFeature,
  plotsFeature,
  sharingFeature,
  replayFeature,
  runsFeature,
  toolsFeature,
  convertFeature,
  workspaceFeature,
];
