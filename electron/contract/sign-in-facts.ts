import { render, type Language, type Text } from './language';
import type { Profile } from './people';
import type { AccountTimes } from './review';
import { isBefore } from './version';
import type { AccountView } from './views';

/** What decides whether someone can sign in. Whatever is missing is unknown. */
export interface SignInFacts extends AccountTimes {
  /** `perhaps`: the profile is withheld, as it is from all but root when someone is locked or invisible. */
  locked?: boolean | 'perhaps';
  lockComment?: string;
  /** Empty for a preliminary account, which has none yet. */
  method?: string;
}

type Login = Pick<AccountView, 'permission' | 'version'>;

/** `profile` is undefined while it is not known, and `withheld` if the server refuses it. */
export function signInFacts(login: Login, profile: Profile | 'withheld' | undefined, times: AccountTimes): SignInFacts {
  const isRoot = login.permission === 'root';
  if (!profile) return times;
  if (profile === 'withheld') return { ...times, locked: isRoot ? undefined : 'perhaps' };
  // Every version refuses a locked person's profile to all but root, so an answer tells that there is no lock.
  const locked = profile.locked ?? (isRoot ? undefined : false);
  // The method is told together with the lock.
  const method = profile.authPlugin || (profile.locked === undefined ? undefined : '');
  return { ...times, locked, lockComment: profile.lockComment, method };
}

export function hasExpired({ expiresAt }: SignInFacts): boolean {
  return !!expiresAt && expiresAt < Date.now();
}

const METHODS: Record<string, Text> = {
  '': ['preliminary account without a sign-in method', 'vorläufiges Konto ohne Anmeldeverfahren'],
  standard: ['Stud.IP password', 'Stud.IP-Passwort'],
  shib: ['single sign-on (Shibboleth)', 'Single Sign-on (Shibboleth)'],
  cas: ['single sign-on (CAS)', 'Single Sign-on (CAS)'],
  oidc: ['single sign-on (OpenID Connect)', 'Single Sign-on (OpenID Connect)'],
  oauth2: ['single sign-on (OAuth 2)', 'Single Sign-on (OAuth 2)'],
  ldap: ['central password (LDAP)', 'zentrales Passwort (LDAP)'],
  ldapreadandbind: ['central password (LDAP)', 'zentrales Passwort (LDAP)'],
};

/** An installation may name its own, which is shown unchanged. Empty if it is unknown. */
export function methodName(method: string | undefined, language: Language): string {
  if (method === undefined) return '';
  return Object.hasOwn(METHODS, method.toLowerCase()) ? render(METHODS[method.toLowerCase()]!, language) : method;
}

/** What no account tells this login, so that silence is not taken for health. `{version}` is the server's. */
export function neverTold({ permission, version }: Login): Text | null {
  const isOld = isBefore(version, '6.3');
  if (permission === 'root')
    return isOld
      ? [
          'Stud.IP {version} does not report locks or the sign-in method.',
          'Stud.IP {version} meldet weder Sperren noch das Anmeldeverfahren.',
        ]
      : null;
  return isOld
    ? ['Stud.IP {version} does not report the sign-in method.', 'Stud.IP {version} meldet das Anmeldeverfahren nicht.']
    : ['Only root is told the sign-in method.', 'Das Anmeldeverfahren erfährt nur Root.'];
}
