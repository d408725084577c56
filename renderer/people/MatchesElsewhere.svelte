<script lang="ts">
  import type { Text } from '../../electron/contract/language';
  import type { AccountPerson, Person } from '../../electron/contract/people';
  import { call } from '../platform/bridge.svelte';
  import { t, translate } from '../platform/language';
  import { keyOf, navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import { reloadOn } from '../platform/reload';
  import AccountTag from '../widgets/AccountTag.svelte';

  const { account, person }: AccountPerson = $props();
  const COMPARED: [keyof Person, Text][] = [
    ['formattedName', ['Name', 'Name']],
    ['username', ['Username', 'Nutzername']],
    ['email', ['E-mail', 'E-Mail']],
    ['permission', ['Permission', 'Berechtigung']],
  ];
  const task = new Task();
  let matches = $state.raw<AccountPerson[]>([]);

  $effect(() => {
    reloadOn('people-changed');
    void task
      .run(() => call('matchesElsewhere', { account, id: person.id }))
      .then((found) => (matches = found ?? matches));
  });
</script>

{#if matches.length}
  <section class="stack tight">
    <h3>{t('Possibly the same person in other accounts', 'Womöglich dieselbe Person in anderen Konten')}</h3>
    {#each matches as match (keyOf(match))}
      {@const differences = COMPARED.filter(([field]) => match.person[field] !== person[field])}
      <div class="card">
        <div class="row wrap">
          <button class="link" onclick={() => navigation.openPerson(match)}>{match.person.formattedName}</button>
          <AccountTag id={match.account} />
        </div>
        {#each differences as [field, label] (field)}
          <p class="small">
            <span class="muted">{t('{label} there:', '{label} dort:', { label: translate(label) })}</span>
            {match.person[field] || '–'}
          </p>
        {:else}
          <p class="muted small">{t('No differences.', 'Keine Unterschiede.')}</p>
        {/each}
      </div>
    {/each}
  </section>
{/if}

<style>
  .card {
    padding: 9px 14px;
  }
  .link {
    font-weight: 600;
  }
</style>
