const REFRESH_MS = 250;
const ERASE_LINE = '\r\x1b[K';

/** A line on standard error that is kept up to date, where that is a terminal. */
export class StatusLine {
  private readonly timer?: NodeJS.Timeout;

  constructor(text: () => string) {
    const { stderr } = process;
    if (!stderr.isTTY) return;
    const draw = (): boolean => stderr.write(ERASE_LINE + text().slice(0, stderr.columns - 1));
    this.timer = setInterval(draw, REFRESH_MS);
  }

  /** Makes way for another message. The line comes back by itself. */
  erase(): void {
    if (this.timer) process.stderr.write(ERASE_LINE);
  }

  end(): void {
    this.erase();
    clearInterval(this.timer);
  }
}
