import type { Problem } from '../contract/errors';
import type { Policy } from '../contract/views';
import type { Locks } from '../storage/locks';
import type { Log } from '../storage/log';
import type { Timing } from '../studip/connection';
import type { Network } from '../studip/network';
import type { Browser } from '../studip/oauth';
import type { Keychain } from './keychain';

/** What the features tell the shell around them. */
export interface Listener {
  stateChanged(): void;
  peopleChanged(): void;
  notice(problem: Problem): void;
}

/** What every feature gets from the app or the command. */
export interface Surroundings {
  /** The data folder. Null stores nothing. */
  home: string | null;
  keychain: Keychain;
  network: Network;
  browser: Browser;
  timing: Timing;
  policy: Policy;
  locks: Locks;
  log: Log;
  listener: Listener;
  /** Whether an account on this site counts as stored. In the demo's temporary folder, a real one does not. */
  keeps(site: string): boolean;
  /** Send nothing. */
  offline: boolean;
  source: 'app' | 'command';
}
