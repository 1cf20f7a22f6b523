import { useContext, useEffect, useState, type ReactNode } from 'react';
import { LogdeckError } from '../../../../shared/errors';
import { hasLog } from '../../../kit/commands/command';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { Features } from '../../../kit/feature/Slot';
import { showError } from '../../../kit/controls/toasts';
import { type Dropped, droppedPaths } from './dropped-paths';
import './open.css';

async function take({ logs, definitions }: Dropped): Promise<void> {
  if (logs.length > 0) await call('log.open', { paths: logs });
  else if (!hasLog(useEngine.getState()))
    throw new LogdeckError(
      'no-log',
      'That describes the records of a log, and no log is open.',
      'Open the log, and drop it again.',
    );
  for (const [kind, paths] of definitions) await kind.apply(paths);
}

/** Opens logs that are dropped anywhere on the window, and applies definitions to the open log. */
export function DropTarget(): ReactNode {
  const [message, setMessage] = useState<string>();
  const features = useContext(Features);
  useEffect(() => {
    const kinds = features.flatMap(({ definitions = [] }) => definitions);
    const controller = new AbortController();
    const onFiles = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, data: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event, event.dataTransfer);
      };
      addEventListener(type, listener, { signal: controller.signal });
    };
    // An element that has just come under the pointer is sent this alone, and must accept the drop too.
    onFiles('dragenter', () => {});
    onFiles('dragover', () => setMessage('Drop to open'));
    onFiles('dragleave', ({ relatedTarget }) => relatedTarget ?? setMessage(undefined));
    onFiles('drop', (_event, data) => {
      setMessage('Opening…');
      droppedPaths(data, kinds)
        .finally(() => setMessage(undefined))
        .then(take)
        .catch(showError);
    });
    return () => controller.abort();
  }, [features]);
  return (
    message && (
      <div className="drop-target" role="status">
        {message}
      </div>
    )
  );
}
