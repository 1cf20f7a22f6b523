import type { State } from '../../../shared/api';
import type { StateChanges } from '../../../shared/api/state-changes';

/** Tells windows of the slices that changed. A slice is worked out only when a window asks for it. */
export class StatePublisher {
  private version = 0;
  private readonly slices = new Map<keyof State, { read: () => unknown; version: number }>();
  private waiting: (() => void)[] = [];

  provide<Name extends keyof State>(name: Name, read: () => State[Name]): void {
    this.slices.set(name, { read, version: 0 });
    this.touch(name);
  }

  touch(...names: (keyof State)[]): void {
    this.version++;
    for (const name of names) {
      const slice = this.slices.get(name);
      if (slice) slice.version = this.version;
    }
    for (const wake of this.waiting.splice(0)) wake();
  }

  async changesSince(since: number): Promise<StateChanges> {
    if (since === this.version) await new Promise<void>((wake) => this.waiting.push(wake));
    const changed = [...this.slices]
      .filter(([, { version }]) => version > since)
      .map(([name, { read }]) => [name, read()]);
    return { version: this.version, changed: Object.fromEntries(changed) };
  }
}
