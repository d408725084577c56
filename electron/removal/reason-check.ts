import { isPrivileged, type Person } from '../contract/people';
import type { Evidence } from '../contract/reasons';
import { DAY_MS } from '../contract/time';

/** In milliseconds, fresh from the server. 0 is "never", and null unknown. */
export interface Times {
  lastSignIn: number | null;
  expiry(): Promise<number | null>;
  /** On the server's clock, like the other two. */
  now: number;
}

export function isAboutSignIn({ reason }: Evidence): boolean {
  return reason === 'dormant' || reason === 'never';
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
      return !times.lastSignIn || times.lastSignIn < times.now - Number(detail) * DAY_MS;
    case 'never':
      return !times.lastSignIn;
    case 'expired': {
      const expiry = await times.expiry();
      return expiry === null ? null : expiry > 0 && expiry < times.now;
    }
    case 'locked':
      return person.locked ?? null;
    case 'privileged':
      return isPrivileged(person);
    default:
      return true;
  }
}
