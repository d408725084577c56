<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_NOTE_LENGTH, type CleanupRow } from '../../electron/contract/cleanup';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { cleanup } from './cleanup.svelte';

  const { rows, keeps }: { rows: CleanupRow[]; keeps: boolean } = $props();
  const task = new Task();
  let note = $state(untrack(() => (rows.every((row) => row.note === rows[0]!.note) ? rows[0]!.note : '')));
  const who = $derived(
    (rows.length === 1 && rows[0]!.person?.formattedName) ||
      t('{n} row|{n} rows', '{n} Zeile|{n} Zeilen', { n: rows.length }),
  );

  async function save(): Promise<void> {
    // Different notes are not shown here, so an empty box must not erase them.
    if (keeps || note.trim() || rows.every((row) => row.note === rows[0]!.note))
      await task.run(() => cleanup.save(rows, { kind: keeps ? 'keep' : 'note', note }));
    if (!task.problem) navigation.dialog = null;
  }
</script>

<Dialog
  title={keeps ? t('Keep {who}', '{who} behalten', { who }) : t('Note on {who}', 'Notiz zu {who}', { who })}
  colour={cleanup.account?.colour}
  onsubmit={save}
>
  <label class="field">
    {t('Note for the record (optional)', 'Notiz für das Protokoll (optional)')}
    <input maxlength={MAX_NOTE_LENGTH} bind:value={note} />
  </label>
  <Failure problem={task.problem} />
  {#snippet footer()}
    <CloseButton />
    <button class="button primary">{keeps ? t('Keep', 'Behalten') : t('Save', 'Speichern')}</button>
  {/snippet}
</Dialog>
