<script lang="ts">
  import type { Person } from '../../electron/contract/people';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { showPersonMenu } from './actions';
  import Avatar from './Avatar.svelte';
  import { inNameOrder } from './name-order';

  const { account, people }: { account: string; people: Person[] } = $props();
  const sorted = $derived(inNameOrder(people, (person) => person, app.language));
  let shown = $state(200);
</script>

<ul>
  {#each sorted.slice(0, shown) as person, index (index)}
    <li>
      <button
        class="entry"
        onclick={() => navigation.openPerson({ account, person })}
        oncontextmenu={(event) => showPersonMenu(event, { account, person })}
      >
        <Avatar {person} />
        <span class="grow">
          <span class="line clip">{person.formattedName}</span><span class="line clip muted small">
            {person.email || person.username}
          </span>
        </span>
      </button>
    </li>
  {/each}
</ul>
{#if sorted.length > shown}<button class="button" onclick={() => (shown += 500)}>
    {t('Show more', 'Mehr anzeigen')}
  </button>{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(270px, 100%), 1fr));
    margin: 0 -10px;
  }
  .line {
    display: block;
  }
</style>
