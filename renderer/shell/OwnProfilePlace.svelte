<script lang="ts">
  import { untrack } from 'svelte';
  import { ownProfile } from '../card/own-profile.svelte';
  import { app } from '../platform/app.svelte';
  import { explain, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { reloadOn } from '../platform/reload';
  import { search } from '../search/search.svelte';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import { UserRound } from '../widgets/icons';
  import DetailPane from './DetailPane.svelte';

  const account = $derived((app.account(ownProfile.account) ?? search.firstAccount)?.id ?? '');
  const { problem } = $derived(ownProfile.task);

  $effect(() => {
    reloadOn('refresh');
    if (!navigation.detail && account) void untrack(() => ownProfile.load(account));
  });
</script>

<h1 class="visually-hidden">{t('My profile', 'Mein Profil')}</h1>
{#if navigation.detail}
  <DetailPane />
{:else if problem}
  <EmptyState
    icon={UserRound}
    text={app.hasBannerFor(problem)
      ? t('This has not been stored for offline use yet.', 'Das wurde noch nicht für die Offline-Nutzung gespeichert.')
      : explain(problem)}
  >
    <AccountPicker value={account} onchange={(id) => ownProfile.show(id)} />
  </EmptyState>
{/if}
