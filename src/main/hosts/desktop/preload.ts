import * as electron from 'electron';
import {
  COMMAND_CHANNEL,
  REQUEST_CHANNEL,
  type DesktopBridge,
} from '../../../shared/api/desktop-bridge';

const { contextBridge, ipcRenderer, webUtils } = electron;

type DroppedFile = Parameters<typeof webUtils.getPathForFile>[0];

const bridge: DesktopBridge<DroppedFile> = {
  send: (name, input) => ipcRenderer.invoke(REQUEST_CHANNEL, name, input),
  onCommand: (listener) => void ipcRenderer.on(COMMAND_CHANNEL, (_event, id) => listener(id)),
  // `webUtils` came with Electron 29, and `File.path` went with 32.
  pathOf: (file) => webUtils?.getPathForFile(file) ?? (file as DroppedFile & { path: string }).path,
};

contextBridge.exposeInMainWorld('logdeck', bridge);
