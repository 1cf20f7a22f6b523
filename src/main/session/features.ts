import { appFeature } from '../app/feature';
import { captureFeature } from '../capture/feature';
import { demoFeature } from '../demo/feature';
import { dropoutsFeature } from '../dropouts/feature';
import { latestFeature } from '../latest/feature';
import { logsFeature } from '../logs/feature';
import { marksFeature } from '../marks/feature';
import { plotsFeature } from '../plots/feature';
import { profilesFeature } from '../profiles/feature';
import { queryFeature } from '../query/feature';
import { remoteFeature } from '../remote/feature';
import { replayFeature } from '../replay/feature';
import { toolsFeature } from '../tools/feature';
import { viewFeature } from '../view/feature';
import { workspaceFeature } from '../workspace/feature';

export const FEATURES = [
  appFeature,
  logsFeature,
  viewFeature,
  profilesFeature,
  queryFeature,
  captureFeature,
  demoFeature,
  dropoutsFeature,
  latestFeature,
  marksFeature,
  plotsFeature,
  remoteFeature,
  replayFeature,
  toolsFeature,
  workspaceFeature,
];
