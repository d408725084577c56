import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { MemoryKeychain } from '../accounts/keychain';
import { loadPolicy, NO_POLICY, systemPolicyPath } from '../accounts/policy';
import { accountDraft } from '../contract/calls';
import { startInstallations } from '../demo/installations';
import { DEMO_PASSWORD } from '../demo/users';
import { removeIfPossible } from '../directory/cache-files';
import { Kartei, type KarteiOptions } from './kartei';

export interface Demo {
  kartei: Kartei;
  close(): Promise<void>;
}

/** A Kartei that is signed in to the demo installations. Its folder is temporary and its keys never leave memory. */
export async function openDemo(options: Omit<KarteiOptions, 'home'>): Promise<Demo> {
  const installations = await startInstallations();
  const home = await mkdtemp(join(tmpdir(), 'kartei-demo-'));
  // Real accounts can be added in the demo too, so a policy holds here as well. The demo's addresses are added to those it allows.
  const managed = loadPolicy(systemPolicyPath(), process.env.KARTEI_POLICY);
  const listed = managed.allowOtherInstallations ? [] : installations.map(({ name, site }) => ({ name, url: site }));
  const policy = managed.problem
    ? { ...NO_POLICY, allowOtherInstallations: false, installations: listed }
    : { ...managed, installations: [...managed.installations, ...listed] };
  // The journal ends with the demo, so a real account must not be able to delete from here.
  const canStore = (site: string): boolean => installations.some((each) => each.site === site);
  const kartei = new Kartei({ ...options, home, policy, canStore, keychain: new MemoryKeychain(), offline: false });
  for (const [index, { name, site, login }] of installations.entries()) {
    const colour = index ? 'green' : 'blue';
    await kartei.accounts.save(
      v.parse(accountDraft, { name, colour, url: site, method: 'password', login, password: DEMO_PASSWORD }),
    );
  }
  const close = async (): Promise<void> => {
    await kartei.close();
    await Promise.all(installations.map((each) => each.close()));
    removeIfPossible(home);
  };
  return { kartei, close };
}
