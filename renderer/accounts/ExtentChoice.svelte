<script lang="ts">
  import { EXTENTS, type Extent, canListStaff } from '../../electron/contract/extent';
  import { app } from '../platform/app.svelte';
  import { explain, t, translate } from '../platform/language';
  import { EXTENT_TEXTS } from './extents';

  let { extent = $bindable(), version }: { extent: Extent; version: string } = $props();
  const id = $props.id();
</script>

<fieldset>
  <legend>{t('Keep on this computer', 'Auf diesem Rechner speichern')}</legend>
  {#each app.policy.allowFullCopy ? EXTENTS : EXTENTS.slice(0, 1) as each (each)}
    {@const isPossible = each !== 'staff' || canListStaff(version)}
    <label class="choice">
      <input type="radio" name={id} value={each} disabled={!isPossible} bind:group={extent} />
      <span>
        {translate(EXTENT_TEXTS[each].label)}
        <span class="muted small">
          {#if !app.policy.allowFullCopy}
            {explain({ code: 'policy-copy' })}
          {:else if isPossible}
            {translate(EXTENT_TEXTS[each].hint)}
          {:else}
            {t('Needs Stud.IP 5.5 or later.', 'Erst ab Stud.IP 5.5 möglich.')}
          {/if}
        </span>
      </span>
    </label>
  {/each}
</fieldset>

<style>
  legend {
    padding: 0 0 4px;
    font-weight: 500;
  }
  .choice + .choice {
    margin-top: 2px;
  }
  .small {
    display: block;
  }
</style>
