<script lang="ts">
  import { sortedBy, t } from '../platform/language';
  import { Resource } from '../widgets/resource.svelte';
  import { search } from './search.svelte';

  const { account, name }: { account: string; name: string } = $props();
  const institutes = new Resource<'institutes'>(() => ({ account, kind: 'institutes', id: '' }));
</script>

<optgroup label={name}>
  {#each sortedBy(institutes.data ?? [], (each) => each.name) as { id, name } (id)}
    <option
      value={JSON.stringify([account, id])}
      selected={search.institute?.account === account && search.institute.id === id}
    >
      {name}
    </option>
  {:else}
    {#if institutes.problem}<option disabled>{t('not available', 'nicht verfügbar')}</option>{/if}
  {/each}
</optgroup>
