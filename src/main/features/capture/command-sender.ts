import type { CommandConfig } from '../../../shared/capture/capture-config';
import type { CommandStatus } from '../../../shared/capture/capture-status';
import { LogdeckError } from '../../../shared/errors';
import { MILLISECOND, minTime, type Nanos } from '../../../shared/time';
import type { DeviceReader } from './device-reader';

const LONGEST_WAIT = 100n * MILLISECOND;

interface Command extends CommandConfig {
  reader: DeviceReader;
  isAutomatic: boolean;
  /** Absent once a command without an interval has been sent over this link. */
  due?: Nanos;
  hasWarned?: boolean;
}

interface SenderHost {
  readerOf(source: number): DeviceReader | undefined;
  now(): Nanos;
  onWarning(message: string): void;
}

function prepare(config: CommandConfig, k: number, host: SenderHost): Command {
  const { data, every, source = 0, name = `Command ${k + 1}` } = config;
  const refuse = (why: string): never => {
    throw new LogdeckError('usage', `${name} ${why}.`);
  };
  const reader = host.readerOf(source) ?? refuse(`is for device ${source + 1}, and there is none`);
  if (!reader.takesData) refuse(`is for ${reader.name}, to which nothing can be sent`);
  if (data.length === 0) refuse('is empty');
  if (every !== undefined && every < MILLISECOND) refuse('needs an interval of at least 1 ms');
  return { ...config, name, reader, isAutomatic: !config.isManual, due: 0n };
}

/** Sends saved commands: when asked, when their device connects, and at their intervals. */
export class CommandSender {
  private readonly commands: Command[];
  private timer?: NodeJS.Timeout;
  private hasStopped = false;

  constructor(
    configs: CommandConfig[],
    private readonly host: SenderHost,
  ) {
    this.commands = configs.map((config, k) => prepare(config, k, host));
  }

  get status(): CommandStatus[] {
    return this.commands.map(({ name = '', every, isAutomatic, reader }) => {
      return { name, every, isRepeating: isAutomatic && !!every, canSend: reader.canSend };
    });
  }

  send(index: number): void {
    const { reader, data } = this.find(index);
    reader.send(data);
  }

  setRepeating(index: number, isRepeating: boolean): void {
    Object.assign(this.find(index), { isAutomatic: isRepeating, due: 0n });
    this.sendDue();
  }

  /** Call it whenever a link has changed. It then keeps calling itself. */
  sendDue(): void {
    clearTimeout(this.timer);
    if (this.hasStopped || this.commands.length === 0) return;
    const now = this.host.now();
    let wait = LONGEST_WAIT;
    for (const command of this.commands.filter(({ isAutomatic }) => isAutomatic)) {
      if (!command.reader.canSend) {
        command.due = 0n;
        continue;
      }
      if (command.due !== undefined && command.due <= now) this.sendOnSchedule(command, now);
      if (command.due !== undefined) wait = minTime(wait, command.due - now);
    }
    this.timer = setTimeout(() => this.sendDue(), Math.ceil(Number(wait) / 1e6));
  }

  stop(): void {
    this.hasStopped = true;
    clearTimeout(this.timer);
  }

  /** Turns that were missed, in a sleep or behind a slow device, are not made up for. */
  private sendOnSchedule(command: Command, now: Nanos): void {
    const { reader, every, due = 0n } = command;
    command.due = every && (due > 0n && due + every > now ? due : now) + every;
    if (!every || !reader.isBehind) return reader.send(command.data);
    if (!command.hasWarned) {
      this.host.onWarning(`${reader.name} is behind, so ${command.name} is sent less often.`);
    }
    command.hasWarned = true;
  }

  private find(index: number): Command {
    const command = this.commands.at(index);
    if (command) return command;
    throw new LogdeckError('usage', `There is no command ${index + 1}.`);
  }
}
