<script lang="ts">
  import { PERMISSIONS } from '../../electron/contract/people';
  import { roleName } from '../people/roles';
  import { sortedBy, t } from '../platform/language';
  import { Resource } from '../widgets/resource.svelte';
  import { review } from './review.svelte';

  const institutes = new Resource<'institutes'>(() => ({ account: review.account, kind: 'institutes', id: '' }));
</script>

<div class="row wrap">
  <fieldset
    class="row wrap"
    disabled={review.fetching.busy}
    aria-label={t('Only these permissions', 'Nur diese Berechtigungen')}
  >
    <span class="muted">{t('Only:', 'Nur:')}</span>
    {#each PERMISSIONS as level (level)}
      <label class="choice">
        <input type="checkbox" value={level} bind:group={review.permissions} />{roleName(level)}
      </label>
    {/each}
  </fieldset>
  <select aria-label={t('Institute', 'Einrichtung')} disabled={review.fetching.busy} bind:value={review.institute}>
    <option value="">{t('Any institute', 'Jede Einrichtung')}</option>
    {#each sortedBy(institutes.data ?? [], ({ name }) => name) as { id, name } (id)}<option value={id}>
        {name}
      </option>{/each}
  </select>
</div>

<style>
  .row {
    gap: 4px 14px;
  }
  .choice {
    gap: 5px;
    min-height: 0;
  }
  select {
    width: 240px;
  }
</style>
