import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { app, protocol, type Session } from 'electron';
import type { Workspace } from '../app/workspace';
import { readAvatar } from '../directory/resources';

/** Set by `npm run dev`. An installed app ignores it. */
const DEV_SERVER = app.isPackaged ? undefined : process.env.KARTEI_DEV_SERVER;
export const ORIGIN = DEV_SERVER ?? 'kartei://app';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'kartei', privileges: { standard: true, secure: true } }]);
}

function respond(data: Buffer, type: string): Response {
  const headers = {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  };
  return new Response(new Uint8Array(data), { headers });
}

async function answer(url: URL, workspace: Workspace): Promise<Response> {
  const [, account, id] = /^\/avatar\/([^/]+)\/([^/]+)$/.exec(url.pathname) ?? [];
  if (account && id) {
    const { bytes, type } = await readAvatar(workspace.kartei.directories.get(account), decodeURIComponent(id));
    return respond(bytes, type);
  }
  const type = TYPES[extname(url.pathname)];
  if (url.host !== 'app' || !type || !/^(\/assets)?\/\w[\w.-]*$/.test(url.pathname)) throw new RangeError();
  // Read at once: each step of an asynchronous read would queue behind the opening of the caches.
  return respond(readFileSync(join(app.getAppPath(), 'dist', 'renderer', url.pathname)), type);
}

/** The window gets the app's own files and cached avatars. It has no other way to the network or to a device. */
export function serveScheme(pages: Session, workspace: Workspace): void {
  pages.protocol.handle('kartei', ({ url }) =>
    answer(new URL(url), workspace).catch(() => new Response(null, { status: 404 })),
  );
  pages.webRequest.onBeforeRequest(({ url }, decide) => {
    const isOwn =
      url.startsWith('kartei://app/') ||
      (!!DEV_SERVER && (url.startsWith('devtools:') || url.replace(/^ws/, 'http').startsWith(`${DEV_SERVER}/`)));
    decide({ cancel: !isOwn });
  });
  pages.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  pages.setPermissionCheckHandler(() => false);
  pages.on('will-download', (event) => event.preventDefault());
  // The spell checker would download dictionaries.
  pages.setSpellCheckerEnabled(false);
  if (process.platform !== 'darwin') pages.setSpellCheckerLanguages([]);
}
