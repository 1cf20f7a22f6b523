import { Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CommandStatus } from '../../../shared/capture/capture-status';
import { toSeconds } from '../../../shared/time';
import { formatDuration } from '../../../shared/units';
import { Button, IconButton } from '../../kit/controls/Button';
import { act } from '../../kit/engine/call';

export function CommandButtons({ commands }: { commands: CommandStatus[] }): ReactNode {
  if (commands.length === 0) return null;
  return (
    <div className="capture-line" role="group" aria-label="Saved commands">
      {commands.map(({ name, every, isRepeating, canSend }, command) => (
        <span key={command} className="saved-command">
          <Button small disabled={!canSend} onClick={() => act('capture.sendCommand', { command })}>
            <span className="clip">{name}</span>
          </Button>
          {every !== undefined && (
            <IconButton
              small
              icon={Repeat}
              label={`Send ${name} every ${formatDuration(toSeconds(every))}`}
              aria-pressed={isRepeating}
              onClick={() => act('capture.repeatCommand', { command, isRepeating: !isRepeating })}
            />
          )}
        </span>
      ))}
    </div>
  );
}
