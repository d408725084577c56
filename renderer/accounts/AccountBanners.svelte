<script lang="ts">
  import { CloudOff, KeyRound } from '../widgets/icons';
  import { hasKind, isServerUnavailable } from '../../electron/contract/errors';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, formatList, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import Banner from '../widgets/Banner.svelte';
  import { asksForCaFile } from './ca-file';

  const offline = $derived(app.accounts.filter(({ problem }) => isServerUnavailable(problem)));
  /** Worth a word if it is the server's own, such as maintenance. Any other is in the tooltip. */
  const cause = $derived(
    offline.length === 1 && hasKind(offline[0]!.problem, 'unavailable') ? explain(offline[0]!.problem!) : '',
  );
</script>

{#if offline.length}
  <Banner
    tone="warning"
    icon={CloudOff}
    text="{t(
      '{names} is offline. You see what is stored.|{names} are offline. You see what is stored.',
      '{names} ist nicht erreichbar. Sie sehen den gespeicherten Stand.|{names} sind nicht erreichbar. Sie sehen den gespeicherten Stand.',
      { names: formatList(offline.map(({ name }) => name)), n: offline.length },
    )} {cause}"
    title={offline.map(({ problem }) => explain(problem!)).join('\n')}
  />
{/if}
{#each app.accounts as { id, name, problem } (id)}
  {#if problem?.code === 'unauthorized'}
    <Banner
      tone="warning"
      icon={KeyRound}
      text={t(
        '{name} no longer accepts your password. Has it changed?',
        '{name} nimmt Ihr Passwort nicht mehr an. Wurde es geändert?',
        { name },
      )}
    >
      <button class="button" onclick={() => (navigation.dialog = { kind: 'password', id })}>
        {t('Enter password…', 'Passwort eingeben…')}
      </button>
    </Banner>
  {:else if problem && !isServerUnavailable(problem) && problem.code !== 'policy-unreadable'}
    <Banner tone="danger" text="{name}: {explain(problem)}">
      {#if problem.code === 'oauth-refused' || problem.code === 'keychain-lost'}
        <button class="button" onclick={() => (navigation.dialog = { kind: 'account', id, signIn: true })}>
          {t('Sign in again…', 'Neu anmelden…')}
        </button>
      {:else if problem.code !== 'policy-installation'}
        {#if asksForCaFile(problem)}
          <button class="button" onclick={() => (navigation.dialog = { kind: 'account', id })}>
            {t('Edit login…', 'Zugang bearbeiten…')}
          </button>
        {/if}
        <button class="button" onclick={() => attempt(call('retryAccount', { account: id }))}>
          {t('Try again', 'Erneut versuchen')}
        </button>
      {/if}
    </Banner>
  {/if}
{/each}
