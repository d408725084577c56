<script lang="ts">
  import { CloudOff } from '../widgets/icons';
  import { isServerUnavailable } from '../../electron/contract/errors';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import Banner from '../widgets/Banner.svelte';
</script>

{#each app.accounts as { id, name, problem } (id)}
  {#if problem && isServerUnavailable(problem)}
    <Banner
      tone="warning"
      icon={CloudOff}
      text="{t(
        '{name} is offline, so you see what is cached.',
        '{name} ist offline, daher sehen Sie den Stand des Caches.',
        { name },
      )} {explain(problem)}"
    />
  {:else if problem && problem.code !== 'policy-unreadable'}
    <Banner tone="danger" text="{name}: {explain(problem)}">
      {#if problem.code === 'unauthorized' || problem.code === 'oauth-refused' || problem.code === 'keychain-lost'}
        <button class="button" onclick={() => (navigation.dialog = { kind: 'account', id, signIn: true })}>
          {t('Sign in again…', 'Neu anmelden…')}
        </button>
      {:else if problem.code !== 'policy-installation'}
        <button class="button" onclick={() => attempt(call('retryAccount', { account: id }))}>
          {t('Try again', 'Erneut versuchen')}
        </button>
      {/if}
    </Banner>
  {/if}
{/each}
