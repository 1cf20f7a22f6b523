import { WandSparkles } from 'lucide-react';
import type { Command } from '../../kit/commands/command';
import { showDialog } from '../../kit/controls/dialogs';
import { useEngine } from '../../kit/engine/state';
import { GuessDialog } from './GuessDialog';

export const guessFields: Command = {
  id: 'guess.fields',
  label: 'Guess the fields…',
  menu: 'Tools',
  group: 60,
  icon: WandSparkles,
  enabled: ({ playhead }) => playhead.record !== undefined,
  run() {
    return showDialog(<GuessDialog n={useEngine.getState().playhead.record ?? 0} />);
  },
};
