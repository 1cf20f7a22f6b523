import { Pencil, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { MarkRow } from '../../../shared/api/marks';
import { CommandButton } from '../../kit/commands/CommandControls';
import { showKeys } from '../../kit/commands/key-names';
import { act } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { IconButton } from '../../kit/controls/Button';
import { showContextMenu } from '../../kit/controls/ContextMenu';
import { MenuItem } from '../../kit/controls/Menu';
import { oneTabStop } from '../../kit/controls/one-tab-stop';
import { editNote, MARK_COMMANDS, removeMark } from './commands';
import './marks.css';
import { rulerTime } from './ruler-time';

const MarkItem = memo(function MarkItem({
  mark,
  isCurrent,
}: {
  mark: MarkRow;
  isCurrent: boolean;
}): ReactNode {
  const { key, time, note } = mark;
  const when = rulerTime(time);
  return (
    <li
      className="side-item moment"
      aria-current={isCurrent}
      onContextMenu={(event) =>
        showContextMenu(
          event,
          `Mark at ${when}`,
          <>
            <MenuItem icon={Pencil} onClick={() => editNote(mark)}>
              Edit the note…
            </MenuItem>
            <MenuItem icon={X} onClick={() => removeMark(mark)}>
              Remove the mark
            </MenuItem>
          </>,
        )
      }
    >
      <button
        type="button"
        className="row grow"
        title={note}
        onClick={() => act('marks.goTo', { key })}
      >
        <span className="muted figures">{when}</span> <span className="clip">{note}</span>
      </button>
      <span className="side-actions">
        <IconButton
          small
          icon={Pencil}
          label={`Edit the note at ${when}`}
          onClick={() => editNote(mark)}
        />
        <IconButton
          small
          icon={X}
          label={`Remove the mark at ${when}`}
          onClick={() => removeMark(mark)}
        />
      </span>
    </li>
  );
});

function MarkList(): ReactNode {
  const marks = useEngine((state) => state.marks);
  const current = useEngine(
    ({ marks, playhead }) => marks.find(({ time }) => time === playhead.time)?.key,
  );
  const { add } = MARK_COMMANDS;
  return (
    <section aria-label="Marks">
      <ul ref={oneTabStop}>
        {marks.map((mark) => (
          <MarkItem key={mark.key} mark={mark} isCurrent={mark.key === current} />
        ))}
      </ul>
      {marks.length === 0 && (
        <p className="side-note">{showKeys(add.keys[0])} marks the playhead.</p>
      )}
    </section>
  );
}

export const marksFeature: Feature = {
  commands: Object.values(MARK_COMMANDS),
  views: [
    {
      id: 'marks',
      title: 'Marks',
      home: 'moments',
      Content: MarkList,
      Actions: () => <CommandButton small command={MARK_COMMANDS.add} />,
      count: ({ marks }) => marks.length,
    },
  ],
};
