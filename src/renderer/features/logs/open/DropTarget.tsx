import { useEffect, useState, type ReactNode } from 'react';
import { call } from '../../../kit/engine/call';
import { showError } from '../../../kit/controls/toasts';
import { droppedPaths } from './dropped-paths';
import './open.css';

/** Opens files that are dropped anywhere on the window. */
export function DropTarget(): ReactNode {
  const [message, setMessage] = useState<string>();
  useEffect(() => {
    const controller = new AbortController();
    const onFiles = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, data: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event, event.dataTransfer);
      };
      addEventListener(type, listener, { signal: controller.signal });
    };
    onFiles('dragover', () => setMessage('Drop to open'));
    onFiles('dragleave', ({ relatedTarget }) => relatedTarget ?? setMessage(undefined));
    onFiles('drop', (_event, data) => {
      setMessage('Opening…');
      droppedPaths(data)
        .finally(() => setMessage(undefined))
        .then((paths) => call('log.open', { paths }))
        .catch(showError);
    });
    return () => controller.abort();
  }, []);
  return (
    message && (
      <div className="drop-target" role="status">
        {message}
      </div>
    )
  );
}
