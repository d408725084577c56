<script lang="ts">
  import { administrationPage } from '../../electron/contract/links';
  import type { Person } from '../../electron/contract/people';
  import type { AccountView } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { openLink } from '../platform/feedback.svelte';
  import { t, translate } from '../platform/language';
  import { Clock, KeyRound, Lock } from '../widgets/icons';
  import { hasExpired, methodName, neverTold } from '../../electron/contract/sign-in-facts';
  import { dayOrNever, type SignInState } from './sign-in-state.svelte';

  const { login, person, signIn }: { login: AccountView; person: Person; signIn: SignInState } = $props();
  const { facts, isLoading } = $derived(signIn);
  const locked = $derived(facts.locked ?? (person.locked || undefined));
  const isExpired = $derived(hasExpired(facts));
  const known = $derived(
    [
      facts.lastSignIn === 0 && t('Never signed in on the web', 'Noch nie im Web angemeldet'),
      facts.lastSignIn &&
        t('Last web sign-in {day}', 'Letzte Web-Anmeldung {day}', { day: dayOrNever(facts.lastSignIn) }),
      locked === false && t('not locked', 'nicht gesperrt'),
      facts.expiresAt === 0 && t('does not expire', 'läuft nicht ab'),
      facts.expiresAt && !isExpired && t('expires {day}', 'läuft am {day} ab', { day: dayOrNever(facts.expiresAt) }),
      methodName(facts.method, app.language),
    ].filter(Boolean),
  );

  function whyNoTimes(): string {
    if (signIn.isHeld())
      return t(
        'Enter checks whether this person can sign in.',
        'Mit der Eingabetaste prüfen Sie, ob sich die Person anmelden kann.',
      );
    if (typeof facts.lastSignIn === 'number' && typeof facts.expiresAt === 'number') return '';
    if (signIn.hasFailed && locked === undefined)
      return t(
        'Whether this person can sign in is unknown for now.',
        'Ob sich die Person anmelden kann, ist gerade unbekannt.',
      );
    if (!app.policy.allowSignInTimes)
      return t(
        'Your IT department has turned off sign-in and expiry dates.',
        'Ihre IT hat Anmelde- und Ablaufdaten abgeschaltet.',
      );
    if (signIn.hasFailed || login.permission === 'root' || typeof facts.lastSignIn === 'number')
      return typeof facts.lastSignIn === 'number'
        ? t('The expiry date is unknown.', 'Das Ablaufdatum ist unbekannt.')
        : t('Last sign-in and expiry date are unknown.', 'Letzte Anmeldung und Ablaufdatum sind unbekannt.');
    return t(
      'Last sign-in and expiry date are told only to admins of the person’s institutes.',
      'Letzte Anmeldung und Ablaufdatum erfahren nur Admins der Einrichtungen dieser Person.',
    );
  }

  const untold = $derived(neverTold(login));
  /** The profile, which would have told this login, could not be read. */
  const missesLock = $derived(
    locked === undefined &&
      !isLoading &&
      !signIn.isHeld() &&
      !signIn.hasFailed &&
      !(untold && login.permission === 'root'),
  );
</script>

<section class="stack tight screen-only" aria-label={t('Signing in', 'Anmeldung')}>
  {#if locked === 'perhaps'}
    <p class="note warning">
      <Lock size={16} />
      {t(
        'This account is locked or invisible. Stud.IP does not tell you which.',
        'Dieses Konto ist gesperrt oder unsichtbar. Was davon zutrifft, nennt Stud.IP Ihnen nicht.',
      )}
    </p>
  {:else if locked}
    <p class="note danger">
      <Lock size={16} />
      <span><strong>{t('This account is locked.', 'Dieses Konto ist gesperrt.')}</strong> {facts.lockComment}</span>
    </p>
  {/if}
  {#if isExpired}
    <p class="note danger">
      <Clock size={16} />
      <strong>
        {t('This account expired on {day}.', 'Dieses Konto ist am {day} abgelaufen.', {
          day: dayOrNever(facts.expiresAt),
        })}
      </strong>
    </p>
  {/if}
  <div class="note small">
    <KeyRound size={15} class="muted" />
    <div class="grow">
      <p class="known" class:muted={isLoading || !known.length}>
        {isLoading ? t('Checking the account…', 'Konto wird geprüft…') : known.join(' · ') || whyNoTimes()}
      </p>
      <p class="muted">
        {!isLoading && known.length ? whyNoTimes() : ''}
        {missesLock ? t('Whether the account is locked is unknown.', 'Ob das Konto gesperrt ist, ist unbekannt.') : ''}
        {untold && facts.method === undefined ? translate(untold, { version: login.version }) : ''}
        <button class="link" onclick={() => openLink(administrationPage(login.site, person.id))}>
          {t('Manage in Stud.IP', 'In Stud.IP verwalten')}
        </button>
      </p>
    </div>
  </div>
</section>

<style>
  .small {
    padding-block: 7px 4px;
  }
  .known::first-letter {
    text-transform: uppercase;
  }
</style>
