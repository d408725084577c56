<script lang="ts">
  import { PERMISSIONS } from '../../electron/contract/people';
  import { roleName } from '../people/roles';
  import { sortedBy, t } from '../platform/language';
  import { Resource } from '../widgets/resource.svelte';
  import { review } from './review.svelte';

  const institutes = new Resource<'institutes'>(() => ({ account: review.account, kind: 'institutes', id: '' }));
</script>

<div class="row">
  <select
    class="grow"
    aria-label={t('Permission', 'Berechtigung')}
    disabled={review.fetching.busy}
    bind:value={review.permission}
  >
    <option value="">{t('Any permission', 'Jede Berechtigung')}</option>
    {#each PERMISSIONS as level (level)}<option value={level}>{roleName(level)}</option>{/each}
  </select>
  <select
    class="grow"
    aria-label={t('Institute', 'Einrichtung')}
    disabled={review.fetching.busy}
    bind:value={review.institute}
  >
    <option value="">{t('Any institute', 'Jede Einrichtung')}</option>
    {#each sortedBy(institutes.data ?? [], ({ name }) => name) as { id, name } (id)}<option value={id}>
        {name}
      </option>{/each}
  </select>
</div>
