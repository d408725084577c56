import { isPrivileged, type Person } from '../contract/people';
import type { Evidence } from '../contract/reasons';
import { DAY_MS } from '../contract/time';

/** In milliseconds, fresh from the server. 0 is "never", and null unknown. */
interface Times {
  lastSignIn: number | null;
  expiry(): Promise<number | null>;
}

/**
 * Whether the reason that a review gave still applies. An unknown sign-in time passes, since `dormant` and `never` hold
 * the person anyway. `expired` and `locked` bring no hold, so the server has to confirm them.
 */
export async function stillApplies({ reason, detail }: Evidence, person: Person, times: Times): Promise<boolean> {
  switch (reason) {
    case 'dormant':
      return !times.lastSignIn || times.lastSignIn < Date.now() - Number(detail) * DAY_MS;
    case 'never':
      return !times.lastSignIn;
    case 'expired':
      return ((await times.expiry()) || Infinity) < Date.now();
    case 'locked':
      return !!person.locked;
    case 'privileged':
      return isPrivileged(person);
    default:
      return true;
  }
}
