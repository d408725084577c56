import * as v from 'valibot';
import { MemoryKeychain } from '../accounts/keychain';
import { loadPolicy, NO_POLICY, systemPolicyPath } from '../accounts/policy';
import { accountDraft } from '../contract/calls';
import { startInstallations, type DemoInstallation } from '../demo/installations';
import { DEMO_PASSWORD } from '../demo/users';
import { erase, ERASE_WAIT_MS } from '../storage/in-use';
import { addDemoCleanup } from './demo-cleanup';
import { makeDemoFolder } from './demo-folder';
import { Kartei, type KarteiOptions } from './kartei';

export interface Demo {
  kartei: Kartei;
  close(): Promise<void>;
  /** Adds the clean-up in progress. */
  seed(): Promise<void>;
}

function createKartei(options: KarteiOptions, installations: DemoInstallation[]): Kartei {
  // Real accounts can be added in the demo too, so a policy holds here as well. The demo's addresses are added to those it allows.
  const managed = loadPolicy(systemPolicyPath(), process.env.KARTEI_POLICY);
  const listed = managed.allowOtherInstallations ? [] : installations.map(({ name, site }) => ({ name, url: site }));
  const policy = managed.problem
    ? { ...NO_POLICY, allowOtherInstallations: false, installations: listed }
    : { ...managed, installations: [...managed.installations, ...listed] };
  // The journal ends with the demo, so a real account must not be able to delete from here.
  const canStore = (site: string): boolean => installations.some((each) => each.site === site);
  return new Kartei({ ...options, policy, canStore, keychain: new MemoryKeychain(), offline: false });
}

/** A Kartei that is signed in to the demo installations. Its folder is temporary and its keys never leave memory. */
export async function openDemo({ offline, ...options }: Omit<KarteiOptions, 'home'>): Promise<Demo> {
  const home = await makeDemoFolder();
  let installations: DemoInstallation[] = [];
  let kartei: Kartei | undefined;
  const close = async (): Promise<void> => {
    await Promise.allSettled([kartei?.close(), ...installations.map((each) => each.close())]);
    await erase([home], ERASE_WAIT_MS);
  };
  try {
    installations = await startInstallations();
    kartei = createKartei({ ...options, home }, installations);
    for (const [index, { name, site, login }] of installations.entries()) {
      const colour = index ? 'green' : 'blue';
      const { id } = await kartei.accounts.save(
        v.parse(accountDraft, { name, colour, url: site, method: 'password', login, password: DEMO_PASSWORD }),
      );
      // The demo starts afresh each time, so its cache is filled before it goes offline.
      if (offline) await kartei.directories.copyOf(id).run();
    }
    kartei.network.offline = !!offline;
    const seed = async (): Promise<void> => {
      kartei!.network.offline = false;
      await addDemoCleanup(kartei!, kartei!.accounts.list()[0]!, installations[0]!.university);
      kartei!.network.offline = !!offline;
    };
    return { kartei, close, seed };
  } catch (error) {
    await close();
    throw error;
  }
}
