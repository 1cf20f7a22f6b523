import type { ReactNode } from 'react';

export function ErrorNote({ failure }: { failure?: { message: string; tip?: string } }): ReactNode {
  if (!failure) return null;
  return (
    <div className="error-note selectable" role="alert">
      <p>{failure.message}</p>
      {failure.tip && <p className="tip">{failure.tip}</p>}
    </div>
  );
}
