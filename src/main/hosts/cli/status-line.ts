import { eraseStatus, showStatus, STDERR, terminalAt } from '../../engine/terminal-output';

const REFRESH_MS = 250;

/** A line on standard error that is kept up to date, where that is a terminal. */
export class StatusLine {
  private readonly timer?: NodeJS.Timeout;

  constructor(text: () => string) {
    if (terminalAt(STDERR)) this.timer = setInterval(() => showStatus(text()), REFRESH_MS);
  }

  end(): void {
    eraseStatus();
    clearInterval(this.timer);
  }
}
