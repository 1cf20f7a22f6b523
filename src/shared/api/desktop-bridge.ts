import type { Outcome } from './contract';

export const REQUEST_CHANNEL = 'logdeck:request';
export const COMMAND_CHANNEL = 'logdeck:command';

/** All that the preload script gives the page, as `window.logdeck`. */
export interface DesktopBridge<DroppedFile> {
  send(name: string, input: unknown): Promise<Outcome>;
  /** Called with the id of the command that was picked in the native menu. */
  onCommand(listener: (id: string) => void): void;
  pathOf(file: DroppedFile): string;
}
