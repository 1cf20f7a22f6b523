import { Sparkles } from 'lucide-react';
import type { Command } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import type { Feature } from '../../kit/feature/feature';
import { StartCard } from '../../kit/feature/StartCard';

const openDemo: Command = {
  id: 'demo.open',
  label: 'Open the demo',
  menu: 'Help',
  group: 1,
  icon: Sparkles,
  run: () => call('demo.open'),
};

export const demoFeature: Feature = {
  commands: [openDemo],
  StartCard: () => (
    <StartCard command={openDemo} title="Try the demo">
      Three minutes of a rover, with a dropout and a spike to find.
    </StartCard>
  ),
};
