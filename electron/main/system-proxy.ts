import { app, session } from 'electron';
import { isLoopback } from '../studip/address';
import { parsePacResult } from '../studip/proxy';

/** Asks Chromium which proxies the system's settings or PAC script name. */
export async function systemProxies(url: URL): Promise<(URL | null)[]> {
  if (url.protocol === 'http:' && isLoopback(url)) return [null];
  await app.whenReady();
  return parsePacResult(await session.fromPartition('proxy', { cache: false }).resolveProxy(url.href));
}
