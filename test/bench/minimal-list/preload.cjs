const { contextBridge, ipcRenderer } = require('electron');

contextBridge.exposeInMainWorld('search', (text) => ipcRenderer.invoke('search', text));
