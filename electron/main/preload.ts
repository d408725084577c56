import { contextBridge, ipcRenderer } from 'electron';
import type { AppEvent, Bridge, CallName } from '../contract/calls';

/** The keys of the contract's table, put in by the build so that the schemas stay out of the preload. */
declare const CALL_NAMES: CallName[];

const calls = CALL_NAMES.map((name) => [name, (payload: unknown) => ipcRenderer.invoke(`kartei:${name}`, payload)]);

contextBridge.exposeInMainWorld('kartei', {
  calls: Object.fromEntries(calls) as Bridge['calls'],
  listen: (listener) => void ipcRenderer.on('kartei:event', (_, event: AppEvent) => listener(event)),
} satisfies Bridge);
