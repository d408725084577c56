<script lang="ts">
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import { listLookup } from './list-lookup.svelte';

  const choices = $derived([
    { id: '', name: t('Side by side', 'Nebeneinander'), colour: undefined },
    ...listLookup.outcomes.map(({ account }) => app.account(account)!),
  ]);
</script>

<div class="row wrap" role="group" aria-label={t('Installation', 'Installation')} inert={listLookup.task.busy}>
  {#each choices as { id, name, colour } (id)}
    <button
      class="button"
      data-colour={colour}
      aria-pressed={(listLookup.outcome?.account ?? '') === id}
      onclick={() => listLookup.show(id)}
    >
      {name}
    </button>
  {/each}
</div>

<style>
  .button[aria-pressed='true'],
  .button[aria-pressed='true']:hover {
    border-color: var(--accent);
    background: var(--tint);
    font-weight: 600;
  }
</style>
