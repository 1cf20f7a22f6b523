import type { Feature } from '../../kit/feature/feature';
import { DropTarget } from './open/DropTarget';
import { OPEN_COMMANDS, OpenCard, OpenMenu } from './open/OpenMenu';
import { PART_COMMANDS, PARTS_VIEW, SiblingsOffer } from './parts/PartsPanel';
import { ProblemCount, showProblems } from './problems/ProblemCount';

export const logsFeature: Feature = {
  commands: [...OPEN_COMMANDS, ...PART_COMMANDS, showProblems],
  Toolbar: OpenMenu,
  StartCard: OpenCard,
  Banner: () => (
    <>
      <DropTarget />
      <SiblingsOffer />
    </>
  ),
  views: [PARTS_VIEW],
  Status: ProblemCount,
};
