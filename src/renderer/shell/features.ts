import { captureFeature } from '../capture/feature';
import { dropoutsFeature } from '../dropouts/feature';
import { fieldsFeature } from '../fields/feature';
import { filterFeature } from '../filter/feature';
import { idsFeature } from '../ids/feature';
import { latestFeature } from '../latest/feature';
import { marksFeature } from '../marks/feature';
import { openFeature } from '../open/feature';
import { partsFeature } from '../parts/feature';
import { plotsFeature } from '../plots/feature';
import { problemsFeature } from '../problems/feature';
import { profileFeature } from '../profile/feature';
import { recordsFeature } from '../records/feature';
import { replayFeature } from '../replay/feature';
import { shareFeature } from '../share/feature';
import { startFeature } from '../start/feature';
import { timelineFeature } from '../timeline/feature';
import { toolsFeature } from '../tools/feature';
import { transportFeature } from '../transport/feature';
import { workspaceFeature } from '../workspace/feature';
import type { Feature } from './feature';

/** Where two fill the same slot, they appear in this order. */
export const FEATURES: Feature[] = [
  openFeature,
  captureFeature,
  toolsFeature,
  shareFeature,
  filterFeature,
  profileFeature,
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
  startFeature,
  timelineFeature,
  transportFeature,
  workspaceFeature,
];
