import { Gauge, Pause, Play, Radio } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasRecords, runCommand } from '../../../kit/commands/command';
import { CommandButton, CommandItems } from '../../../kit/commands/CommandControls';
import { act } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { Slot } from '../../../kit/feature/Slot';
import { TIMELINE_COMMANDS as TIMELINE } from '../timeline/commands';
import { Button, IconButton } from '../../../kit/controls/Button';
import { formatClock } from '../../../kit/controls/format';
import { Menu, MenuItem, MenuLine } from '../../../kit/controls/Menu';
import { PLAYER_COMMANDS as PLAYER } from './commands';
import { describePace, formatSpan, formatSpeed, SPEEDS } from './pace';
import './transport.css';

function PlayButton({ reverse }: { reverse: boolean }): ReactNode {
  const isActive = useEngine(({ playhead: { state, following }, playOptions }) =>
    following
      ? !reverse
      : (state === 'playing' || state === 'waiting') && playOptions.reverse === reverse,
  );
  const label = isActive ? 'Pause' : reverse ? 'Play backwards' : 'Play';
  return (
    <IconButton
      label={label}
      title={`${label} (${reverse && !isActive ? 'R' : 'Space'})`}
      icon={isActive ? Pause : Play}
      look={reverse ? 'quiet' : 'primary'}
      className={reverse ? 'play-backwards' : 'play'}
      disabled={!useEngine(hasRecords)}
      onClick={() => (isActive ? act('player.pause') : act('player.play', { reverse }))}
    />
  );
}

function Clock(): ReactNode {
  const now = useEngine(({ log, playhead }) => formatClock(playhead.time - (log?.base ?? 0n)));
  const end = useEngine(({ log }) => formatClock(log ? log.end - log.base : 0n));
  return (
    <Button
      look="quiet"
      className="clock figures"
      title="Go to a record or time (Ctrl+G)"
      onClick={() => runCommand(PLAYER.goTo)}
    >
      <strong role="timer" aria-label="Playhead">
        {now}
      </strong>
      <span className="muted">/ {end}</span>
    </Button>
  );
}

function SpeedMenu(): ReactNode {
  const { pace, maxGap } = useEngine((state) => state.playOptions);
  const text = describePace(pace) + (maxGap === undefined ? '' : `, gaps ≤ ${formatSpan(maxGap)}`);
  return (
    <Menu label={`Speed: ${text}`} text={text} icon={Gauge} side="top">
      <div className="speeds">
        {SPEEDS.map((speed) => (
          <MenuItem
            key={speed}
            checked={pace.kind === 'speed' && pace.speed === speed}
            onClick={() => act('player.configure', { pace: { kind: 'speed', speed } })}
          >
            {formatSpeed(speed)}
          </MenuItem>
        ))}
      </div>
      <MenuLine />
      <CommandItems commands={[PLAYER.speed, PLAYER.delay, PLAYER.rapidStart, PLAYER.skipGaps]} />
    </Menu>
  );
}

function LiveButton(): ReactNode {
  const following = useEngine(({ playhead }) => playhead.following);
  if (!useEngine(({ log }) => log?.live)) return null;
  return (
    <Button
      look="quiet"
      icon={Radio}
      aria-pressed={following}
      onClick={() => act(following ? 'player.pause' : 'player.followLive')}
    >
      {following ? 'Live' : 'Return to live'}
    </Button>
  );
}

function Range(): ReactNode {
  const range = useEngine(({ playOptions }) => playOptions.range);
  const base = useEngine(({ log }) => log?.base ?? 0n);
  if (!range) return null;
  return (
    <div className="range-chip figures" role="group" aria-label="Selected range">
      <span className="clip">
        {formatClock(range.from - base)} – {formatClock(range.to - base)}
        <span className="muted"> · {formatSpan(range.to - range.from)}</span>
      </span>
      <CommandButton small command={TIMELINE.zoomRange} />
      <CommandButton small command={TIMELINE.rangeClear} />
    </div>
  );
}

export function TransportBar(): ReactNode {
  return (
    <section className="transport" aria-label="Transport">
      <CommandButton command={PLAYER.first} />
      <CommandButton command={PLAYER.previous} />
      <PlayButton reverse />
      <PlayButton reverse={false} />
      <CommandButton command={PLAYER.next} />
      <CommandButton command={PLAYER.last} />
      <Clock />
      <SpeedMenu />
      <CommandButton command={PLAYER.loop} />
      <LiveButton />
      <Slot name="Transport" />
      <span className="grow" />
      <Range />
      <CommandButton command={TIMELINE.zoomOut} />
      <CommandButton command={TIMELINE.zoomIn} />
      <CommandButton command={TIMELINE.zoomAll} />
    </section>
  );
}
