import { BrowserWindow, nativeTheme, screen } from 'electron';
import icon from '../../../../resources/icons/256x256.png?asset';
import type { Settings } from '../../../shared/api/settings';
import { bundlePath } from '../../engine/files/bundle-path';

const RELOAD_DELAY_MS = 300;

/** Its last position, unless that screen is gone. */
function positionOf({ x, y, width, height }: Settings['window']): { x?: number; y?: number } {
  if (x === undefined || y === undefined) return {};
  const area = screen.getDisplayMatching({ x, y, width, height }).workArea;
  const overlaps =
    x < area.x + area.width &&
    x + width > area.x &&
    y < area.y + area.height &&
    y + height > area.y;
  return overlaps ? { x, y } : {};
}

export function placeOf(window: BrowserWindow): Settings['window'] {
  return { ...window.getNormalBounds(), maximized: window.isMaximized() };
}

export function createWindow(place: Settings['window']): BrowserWindow {
  const window = new BrowserWindow({
    width: place.width,
    height: place.height,
    ...positionOf(place),
    minWidth: 900,
    minHeight: 560,
    title: 'Logdeck',
    icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#121419' : '#f3f4f7',
    webPreferences: {
      preload: bundlePath('..', 'preload', 'preload.js'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (place.maximized) window.maximize();

  const { webContents } = window;
  const load = (): void => {
    // A load is cut short when the window closes, or is superseded by the next.
    if (!window.isDestroyed())
      window.loadFile(bundlePath('..', 'renderer', 'index.html')).catch(() => undefined);
  };
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === 'clipboard-sanitized-write'),
  );
  // The engine holds the log and any recording, so a new page carries on where the old one died.
  webContents.on('render-process-gone', () => setTimeout(load, RELOAD_DELAY_MS));
  load();
  return window;
}
