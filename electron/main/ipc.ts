import { ipcMain, type BrowserWindow } from 'electron';
import * as v from 'valibot';
import { CALLS, type CallName, type Handlers, type Reply } from '../contract/calls';
import { KarteiError, toProblem } from '../contract/errors';
import { ORIGIN } from './scheme';

/** One channel per call. A call must come from the window's top frame, with a payload that fits the schema. */
export function serveCalls(window: BrowserWindow, handlers: Handlers, onFailure: (error: unknown) => void): void {
  for (const name of Object.keys(CALLS) as CallName[]) {
    ipcMain.handle(`kartei:${name}`, async ({ sender, senderFrame }, payload: unknown): Promise<Reply<unknown>> => {
      try {
        const isOwn =
          sender === window.webContents && senderFrame === sender.mainFrame && senderFrame.url.startsWith(`${ORIGIN}/`);
        if (!isOwn) throw new KarteiError('bad-input', 'sender');
        const checked = v.safeParse(CALLS[name], payload, { abortEarly: true });
        if (!checked.success) throw new KarteiError('bad-input', v.getDotPath(checked.issues[0]) ?? name);
        return { ok: true, value: await (handlers[name] as (payload: unknown) => unknown)(checked.output) };
      } catch (error) {
        onFailure(error);
        return { ok: false, problem: toProblem(error) };
      }
    });
  }
}
