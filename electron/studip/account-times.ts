import { hasCode, tolerate } from '../contract/errors';
import { route, type Connection } from './connection';

// Two of a person's settings. Stud.IP tells them to root, to an admin of one of their institutes, and to themselves.

async function fetchTime(api: Connection, setting: string, signal?: AbortSignal): Promise<number | null> {
  const seconds = (await api.get(route`/config-values/${setting}`, { signal })).one('config-values').text('value');
  return /^\d{1,11}$/.test(seconds) ? Number(seconds) * 1000 : null;
}

const nullIfWithheld = tolerate('forbidden', 'not-found', 'no-route', 'bad-request');

/** The last web sign-in in milliseconds, 0 for never, or null where the server does not tell. */
export function fetchLastSignIn(api: Connection, id: string, signal?: AbortSignal): Promise<number | null> {
  return fetchTime(api, `${id}_CURRENT_LOGIN_TIMESTAMP`, signal).catch(nullIfWithheld);
}

/** When the account expires in milliseconds, 0 if it does not, or null where the server does not tell. */
export function fetchExpiry(api: Connection, id: string, signal?: AbortSignal): Promise<number | null> {
  return fetchTime(api, `${id}_EXPIRATION_DATE`, signal).catch((error: unknown) =>
    hasCode(error, 'not-found') ? 0 : nullIfWithheld(error),
  );
}
