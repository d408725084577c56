import type { BrowserWindow } from 'electron';
import type { Host } from '../app/host';
import { KarteiError } from '../contract/errors';

/** Both take the page as its print styles lay it out. */
export function printing({ webContents }: BrowserWindow): Pick<Host, 'print' | 'pageAsPdf'> {
  return {
    print: async () => {
      // Without a printer, Electron may open no dialog and never call back.
      if (!(await webContents.getPrintersAsync()).length) throw new KarteiError('no-printer');
      await new Promise<void>((resolve, reject) =>
        webContents.print({}, (isPrinted, reason) =>
          isPrinted || /cancel/i.test(reason) ? resolve() : reject(new KarteiError('print-failed', reason)),
        ),
      );
    },
    pageAsPdf: () => webContents.printToPDF({ pageSize: 'A4', generateTaggedPDF: true }),
  };
}
