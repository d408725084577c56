<script lang="ts">
  import { ExternalLink, Mail, CircleCheck, CirclePlus, Star, Trash2 } from '../widgets/icons';
  import { mailLink } from '../../electron/contract/links';
  import { app } from '../platform/app.svelte';
  import { openLink } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';
  import IconButton from '../widgets/IconButton.svelte';
  import { canEverDelete, isDeletingOn, openInStudip, startRemoval } from './actions';
  import { selection, type Selected } from './selection.svelte';
  import { shortlist } from './shortlist.svelte';

  const { entry }: { entry: Selected } = $props();
  const mail = $derived(mailLink(entry.person.email));
  const isSelf = $derived(entry.person.id === app.account(entry.account)?.userId);
</script>

<div class="row wrap screen-only">
  {#if mail}<button class="button" onclick={() => openLink(mail)}>
      <Mail size={15} />{t('Write', 'Schreiben')}
    </button>{/if}
  <button class="button" onclick={() => openInStudip(entry)}>
    <ExternalLink size={15} />{t('Open in Stud.IP', 'In Stud.IP öffnen')}
  </button>
  <IconButton
    icon={Star}
    label={t('Favourite', 'Favorit')}
    aria-pressed={shortlist.isFavourite(entry)}
    onclick={() => shortlist.toggleFavourite(entry)}
  />
  <IconButton
    icon={selection.has(entry) ? CircleCheck : CirclePlus}
    label={selection.has(entry) ? t('Unselect', 'Abwählen') : t('Select', 'Auswählen')}
    onclick={() => selection.toggle(entry)}
  />
  <span class="grow"></span>
  {#if isDeletingOn(entry.account)}
    <button
      class="button danger"
      aria-disabled={isSelf}
      title={isSelf ? explain({ code: 'delete-self' }) : undefined}
      onclick={() => startRemoval([entry])}
    >
      <Trash2 size={15} />{t('Delete…', 'Löschen…')}
    </button>
  {:else if canEverDelete(entry.account) && !isSelf}
    <IconButton icon={Trash2} label={t('Delete…', 'Löschen…')} onclick={() => startRemoval([entry])} />
  {/if}
</div>
