import { randomUUID } from 'node:crypto';
import { BrowserWindow, session } from 'electron';
import type { Host } from '../app/host';
import { KarteiError } from '../contract/errors';

const PAGE = 'kartei://print/';

/** In a session of its own, which stores nothing and can load nothing but this page. */
async function htmlAsPdf(html: string): Promise<Uint8Array> {
  const pages = session.fromPartition(`print ${randomUUID()}`, { cache: false });
  pages.setSpellCheckerEnabled(false);
  pages.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: url !== PAGE }));
  pages.protocol.handle(
    'kartei',
    () => new Response(html, { headers: { 'content-type': 'text/html; charset=utf-8' } }),
  );
  const webPreferences = { session: pages, sandbox: true, javascript: false, spellcheck: false };
  const window = new BrowserWindow({ show: false, webPreferences });
  try {
    await window.loadURL(PAGE);
    return await window.webContents.printToPDF({ preferCSSPageSize: true });
  } finally {
    window.destroy();
    pages.protocol.unhandle('kartei');
  }
}

/** `print` and `pageAsPdf` take the page as its print styles lay it out. */
export function printing({ webContents }: BrowserWindow): Pick<Host, 'print' | 'pageAsPdf' | 'htmlAsPdf'> {
  return {
    htmlAsPdf,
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
