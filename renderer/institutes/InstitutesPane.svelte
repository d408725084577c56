<script lang="ts">
  import { SearchX } from '../widgets/icons';
  import type { Institute } from '../../electron/contract/people';
  import { search } from '../search/search.svelte';
  import { app } from '../platform/app.svelte';
  import { showMenu } from '../platform/context-menu';
  import { copy } from '../platform/feedback.svelte';
  import { sortedBy, t } from '../platform/language';
  import { keyOf, navigation } from '../platform/navigation.svelte';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import { facultyTree } from './tree';

  let picked = $state(navigation.detail?.account ?? '');
  let text = $state('');
  const { id: account, colour } = $derived(app.account(picked) ?? search.firstAccount!);
  const resource = new Resource<'institutes'>(() => ({ account, kind: 'institutes', id: '' }));

  function searchIn(id: string): void {
    search.excluded = search.excluded.filter((each) => each !== account);
    search.institute = { account, id };
    navigation.go('search');
  }
</script>

{#snippet entry({ id, name }: Institute)}
  {@const detail = { kind: 'institute', account, id, title: name } as const}
  <button
    class="entry"
    aria-current={keyOf(navigation.detail) === keyOf(detail)}
    onclick={() => navigation.open(detail)}
    oncontextmenu={(event) =>
      showMenu(event, [
        [t('Search among its people', 'Unter ihren Personen suchen'), () => searchIn(id)],
        [t('Copy name', 'Namen kopieren'), () => copy(name)],
      ])}
  >
    {name}
  </button>
{/snippet}

<div class="pane-head">
  <div class="row">
    <h1 class="grow">{t('Institutes', 'Einrichtungen')}</h1>
    <AccountPicker value={account} onchange={(id) => (picked = id)} />
  </div>
  <input
    type="search"
    aria-label={t('Find an institute', 'Einrichtung finden')}
    placeholder={t('Find an institute', 'Einrichtung finden')}
    bind:value={text}
  />
</div>
<div class="scroll inset" data-colour={colour}>
  <Loaded {resource} empty={t('This installation has no institutes.', 'Diese Installation hat keine Einrichtungen.')}>
    {#snippet children(all)}
      {#each facultyTree( sortedBy(all, ({ name }) => name), text ) as { faculty, institutes } (faculty.id)}
        <h2>{@render entry(faculty)}</h2>
        <ul>
          {#each institutes as institute (institute.id)}<li>{@render entry(institute)}</li>{/each}
        </ul>
      {:else}
        <EmptyState icon={SearchX} text={t('No institute of that name.', 'Keine Einrichtung dieses Namens.')} />
      {/each}
    {/snippet}
  </Loaded>
</div>

<style>
  h2 {
    font-size: 1rem;
  }
  ul {
    margin: 0 0 8px 14px;
    padding-left: 4px;
    border-left: 1px solid var(--line);
  }
</style>
