import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron';
import { desktopRequests, type FileChoice, type MenuItem } from '../../../shared/api/desktop';
import { REQUEST_CHANNEL } from '../../../shared/api/desktop-bridge';
import { dispatcher, type Dispatch } from '../../engine/session/dispatch';

const PROPERTIES: Record<Exclude<FileChoice['kind'], 'save'>, OpenDialogOptions['properties']> = {
  file: ['openFile'],
  files: ['openFile', 'multiSelections'],
  folder: ['openDirectory', 'createDirectory'],
};

async function choose(window: BrowserWindow, choice: FileChoice): Promise<string[]> {
  const { kind, title, start: defaultPath } = choice;
  const filters = choice.filters && [...choice.filters, { name: 'All files', extensions: ['*'] }];
  const options = { title, defaultPath, filters };
  if (kind !== 'save') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      properties: PROPERTIES[kind],
    });
    return filePaths;
  }
  const properties = ['showOverwriteConfirmation' as const, 'createDirectory' as const];
  const { canceled, filePath } = await dialog.showSaveDialog(window, { ...options, properties });
  return canceled || !filePath ? [] : [filePath];
}

/** Answers the window's own page, and no other frame. */
export function connectWindow(
  window: BrowserWindow,
  engine: Dispatch,
  setMenu: (items: MenuItem[]) => void,
): void {
  const dispatch = dispatcher(
    desktopRequests,
    {
      'desktop.choose': (choice) => choose(window, choice),
      'desktop.setMenu': setMenu,
    },
    engine,
  );
  window.webContents.ipc.handle(REQUEST_CHANNEL, (event, name, input) => {
    if (event.senderFrame !== window.webContents.mainFrame) throw new Error('Not the main page');
    return dispatch(name, input);
  });
}
