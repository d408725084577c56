import type { PersonRef } from '../../electron/contract/people';
import type { AccountTimes } from '../../electron/contract/review';
import { signInFacts, type SignInFacts } from '../../electron/contract/sign-in-facts';
import { app } from '../platform/app.svelte';
import { call } from '../platform/bridge.svelte';
import { formatDate, t } from '../platform/language';
import { reloadOn } from '../platform/reload';
import { requestHold } from '../widgets/held-requests';
import { DEBOUNCE_MS, isWithheld, type Resource } from '../widgets/resource.svelte';

/** Asks what decides whether a person can sign in. Create it during component setup. */
export class SignInState {
  /** Null until the server has answered or failed. */
  private times = $state.raw<AccountTimes | null>(null);
  hasFailed = $state(false);
  /** Nothing is asked about someone who is only the top hit. */
  readonly isHeld = requestHold();

  constructor(
    private readonly person: PersonRef,
    private readonly profile: Resource<'profile'>,
  ) {
    $effect(() => {
      reloadOn('refresh');
      if (this.isHeld()) return;
      let isCurrent = true;
      const timer = setTimeout(async () => {
        const times = await call('timesOf', person).catch(() => null);
        if (!isCurrent) return;
        this.times = times ?? {};
        this.hasFailed = !times;
      }, DEBOUNCE_MS);
      return () => {
        isCurrent = false;
        clearTimeout(timer);
      };
    });
  }

  get isLoading(): boolean {
    return !this.isHeld() && (!this.times || this.profile.loading);
  }

  get facts(): SignInFacts {
    const login = app.account(this.person.account);
    const { data, problem, isFresh } = this.profile;
    // A stored profile may warn of a lock, but cannot tell that there is none now.
    const known = data?.locked || isFresh ? data : undefined;
    return login ? signInFacts(login, problem && isWithheld(problem) ? 'withheld' : known, this.times ?? {}) : {};
  }
}

/** Empty where it is unknown. */
export function dayOrNever(at: number | null | undefined): string {
  return at ? formatDate(at, { dateStyle: 'medium' }) : at === 0 ? t('never', 'nie') : '';
}
