import { app, nativeTheme, type BrowserWindow } from 'electron';
import type { MenuItem } from '../../../shared/api/desktop';
import { COMMAND_CHANNEL } from '../../../shared/api/desktop-bridge';
import { windowRequests } from '../../../shared/api/windows';
import { dispatcher } from '../../engine/session/dispatch';
import type { Engine, ServedSession } from '../assembly/engine';
import { mayClose } from './activities';
import { connectWindow } from './ipc';
import { setMenu } from './menu';
import { createWindow, placeOf } from './window';

/** A new window lies this far below and to the right of the one that opened it. */
const CASCADE_PX = 32;

interface DesktopWindow {
  window: BrowserWindow;
  served: ServedSession;
  menu: MenuItem[];
}

/** The app's windows, each with a session of its own. Closing the last one quits. */
export class DesktopWindows {
  /** The one in front first. */
  private all: DesktopWindow[] = [];
  private isQuitting = false;

  constructor(private readonly engine: Engine) {
    const { settings } = engine.session;
    const applyTheme = (): void => void (nativeTheme.themeSource = settings.value.theme);
    settings.on('changed', ({ theme }) => theme && applyTheme());
    applyTheme();
    this.add(engine.first, createWindow(settings.value.window));
  }

  get front(): DesktopWindow {
    return this.all[0];
  }

  readonly quit = async (): Promise<void> => {
    if (this.isQuitting) return;
    this.isQuitting = true;
    try {
      await this.engine.close();
      this.engine.session.settings.update({ window: placeOf(this.front.window) });
    } finally {
      app.exit();
    }
  };

  private add(served: ServedSession, window: BrowserWindow): void {
    const added: DesktopWindow = { window, served, menu: [] };
    this.all.unshift(added);
    const open = ({ paths }: { paths?: string[] }): undefined => this.openBeside(window, paths);
    const dispatch = dispatcher(windowRequests, { 'windows.open': open }, served.dispatch);
    connectWindow(window, dispatch, (menu) => {
      added.menu = menu;
      if (added === this.front) this.showMenu();
    });
    window.on('focus', () => {
      if (added === this.front || !this.all.includes(added)) return;
      this.all = [added, ...this.all.filter((other) => other !== added)];
      this.showMenu();
    });
    window.on('close', (event) => {
      event.preventDefault();
      void this.close(added);
    });
  }

  private openBeside(opener: BrowserWindow, paths?: string[]): undefined {
    const served = this.engine.addSession();
    const { x = 0, y = 0, ...size } = placeOf(opener);
    this.add(served, createWindow({ ...size, x: x + CASCADE_PX, y: y + CASCADE_PX }));
    if (paths) served.session.open(paths).catch(served.session.reports.fail);
  }

  /** There is one menu for the app, so it is that of the window in front. */
  private showMenu(): void {
    const { window, menu } = this.front;
    setMenu(menu, (id) => window.webContents.send(COMMAND_CHANNEL, id));
  }

  private async close(closing: DesktopWindow): Promise<void> {
    const { window, served } = closing;
    const may = await mayClose(window, served.activities(), this.all.length === 1);
    if (!may || !this.all.includes(closing)) return;
    if (this.all.length === 1) return this.quit();
    this.all = this.all.filter((other) => other !== closing);
    this.showMenu();
    await served.close().finally(() => window.destroy());
  }
}
