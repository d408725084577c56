import type { Clock } from '../accounts/clocks';
import { isPrivileged, type Person } from '../contract/people';
import type { Evidence } from '../contract/reasons';
import { DAY_MS } from '../contract/time';

/** In milliseconds, fresh from the server. 0 is "never", and null unknown. */
export interface Times {
  lastSignIn: number | null;
  expiry(): Promise<number | null>;
  clock: Clock;
}

export function isAboutSignIn({ reason }: Evidence): boolean {
  return reason === 'dormant' || reason === 'never';
}

/** Null if only one of the two clocks says so. */
function hasPassed(time: number, { clock }: Times): boolean | null {
  if (time < clock.confirmed()) return true;
  return time < clock.later() ? null : false;
}

/**
 * Whether the reason that a review gave still applies. An unknown sign-in time passes, since `dormant` and `never` hold
 * the person anyway. `expired` and `locked` bring no hold, so they give null unless the server tells.
 */
export async function stillApplies(
  { reason, detail }: Evidence,
  person: Person,
  times: Times,
): Promise<boolean | null> {
  switch (reason) {
    case 'dormant':
      return !times.lastSignIn || hasPassed(times.lastSignIn + Number(detail) * DAY_MS, times);
    case 'never':
      return !times.lastSignIn;
    case 'expired': {
      const expiry = await times.expiry();
      return expiry === null ? null : expiry > 0 && hasPassed(expiry, times);
    }
    case 'locked':
      return person.locked ?? null;
    case 'privileged':
      return isPrivileged(person);
    default:
      return true;
  }
}
