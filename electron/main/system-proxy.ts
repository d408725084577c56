import { app, session } from 'electron';
import type { Kartei } from '../core/kartei';
import { isLoopback } from '../studip/address';
import { parsePacResult } from '../studip/proxy';

const ENTRY = 'proxy';

/** Asks Chromium which proxy the system's settings or PAC script name, and adds the user's proxy login. */
export class SystemProxy {
  private login: { login: string; password: string } | null = null;

  constructor(private readonly kartei: () => Kartei) {}

  async route(url: URL): Promise<(URL | null)[]> {
    if (url.protocol === 'http:' && isLoopback(url)) return [null];
    await app.whenReady();
    const proxies = parsePacResult(await session.fromPartition('proxy', { cache: false }).resolveProxy(url.href));
    const { settings, around } = this.kartei();
    if (!this.login && proxies.some(Boolean) && settings.read().proxyLogin) {
      this.login = JSON.parse((await around.keychain.get(ENTRY)) ?? 'null') as SystemProxy['login'];
    }
    for (const proxy of proxies) {
      if (proxy && this.login)
        Object.assign(proxy, {
          username: encodeURIComponent(this.login.login),
          password: encodeURIComponent(this.login.password),
        });
    }
    return proxies;
  }

  /** An empty login removes it. If the keychain refuses, the login still holds for this run. */
  async setLogin(login: string, password: string): Promise<void> {
    const { settings, around, accounts } = this.kartei();
    this.login = login ? { login, password } : null;
    for (const account of accounts.list()) if (account.problem?.code === 'proxy-login') await account.report(null);
    await (this.login ? around.keychain.set(ENTRY, JSON.stringify(this.login)) : around.keychain.delete(ENTRY));
    await settings.update((data) => (data.proxyLogin = !!login));
  }
}
