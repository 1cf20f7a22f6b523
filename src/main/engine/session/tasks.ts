import type { Task } from '../../../shared/api/app';
import type { JobOptions } from '../jobs/job-pool';
import type { StatePublisher } from './state-publisher';

/** Long work that the window shows with its progress and a Cancel button. */
export class Tasks {
  private readonly running = new Map<
    Task,
    { controller: AbortController; done: Promise<unknown> }
  >();
  private nextId = 1;

  constructor(private readonly state: StatePublisher) {
    state.provide('tasks', () => [...this.running.keys()]);
  }

  async run<T>(
    label: string,
    work: (control: Required<Omit<JobOptions, 'onPartial'>>) => Promise<T>,
  ): Promise<T> {
    const task: Task = { id: this.nextId++, label, fraction: 0 };
    const controller = new AbortController();
    const onProgress = (fraction: number): void => {
      task.fraction = fraction;
      this.state.touch('tasks');
    };
    const done = work({ signal: controller.signal, onProgress });
    this.running.set(task, { controller, done });
    this.state.touch('tasks');
    try {
      return await done;
    } finally {
      this.running.delete(task);
      this.state.touch('tasks');
    }
  }

  cancel(id: number): void {
    for (const [task, { controller }] of this.running) if (task.id === id) controller.abort();
  }

  /** Resolves once each has cleaned up after itself. */
  async cancelAll(): Promise<void> {
    const all = [...this.running.values()];
    for (const { controller } of all) controller.abort();
    await Promise.allSettled(all.map(({ done }) => done));
  }
}
