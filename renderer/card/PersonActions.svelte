<script lang="ts">
  import { ExternalLink, CircleCheck, CirclePlus, ShieldCheck, Trash2 } from '../widgets/icons';
  import { canEverDelete, openInStudip, startProtecting, startRemoval } from '../people/actions';
  import FavouriteButton from '../people/FavouriteButton.svelte';
  import { selection, type Selected } from '../people/selection.svelte';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import IconButton from '../widgets/IconButton.svelte';

  const { entry }: { entry: Selected } = $props();
  const isSelf = $derived(entry.person.id === app.account(entry.account)?.userId);
</script>

<div class="row screen-only">
  <FavouriteButton {entry} />
  <IconButton
    icon={selection.has(entry) ? CircleCheck : CirclePlus}
    label={selection.has(entry) ? t('Unselect', 'Abwählen') : t('Select', 'Auswählen')}
    onclick={() => selection.toggle(entry)}
  />
  <IconButton
    icon={ExternalLink}
    label={t('Open in Stud.IP', 'In Stud.IP öffnen')}
    onclick={() => openInStudip(entry)}
  />
  {#if canEverDelete(entry.account) && !isSelf}
    <IconButton
      icon={ShieldCheck}
      label={t('Protect…', 'Schützen…')}
      onclick={() => startProtecting(entry.account, [entry.person])}
    />
    <IconButton icon={Trash2} label={t('Delete…', 'Löschen…')} onclick={() => startRemoval(entry)} />
  {/if}
</div>

<style>
  .row {
    flex: none;
    gap: 2px;
    margin-left: auto;
  }
</style>
