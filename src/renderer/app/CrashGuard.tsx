import { Component, type ReactNode } from 'react';
import { toFailure, type Failure } from '../../shared/errors';
import { Button } from '../kit/controls/Button';
import { ErrorNote } from '../kit/controls/ErrorNote';

export function Stopped({ failure }: { failure: Failure }): ReactNode {
  return (
    <main className="empty">
      <ErrorNote failure={failure} />
      <Button onClick={() => location.reload()}>Reload the window</Button>
    </main>
  );
}

/** Shows an error in drawing the window, in place of a blank page. */
export class CrashGuard extends Component<{ children: ReactNode }, { failure?: Failure }> {
  override state: { failure?: Failure } = {};

  static getDerivedStateFromError(error: unknown): { failure: Failure } {
    const { code, message } = toFailure(error);
    const tip = 'The log and any recording are not affected.';
    return { failure: { code, message: `The window failed: ${message}`, tip } };
  }

  override render(): ReactNode {
    return this.state.failure ? <Stopped failure={this.state.failure} /> : this.props.children;
  }
}
