<script lang="ts">
  import { FileSpreadsheet } from '../widgets/icons';
  import { t } from '../platform/language';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Failure from '../widgets/Failure.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import type { OpenFile } from './open-file.svelte';

  const { file }: { file: OpenFile } = $props();
  let text = $state('');
</script>

<div class="drop">
  <EmptyState
    icon={FileSpreadsheet}
    text={t(
      'Drop a workbook, a CSV or text file, or vCards here. The list may contain usernames, e-mail addresses, ids or names, in up to 100,000 rows.',
      'Ziehen Sie eine Arbeitsmappe, eine CSV- oder Textdatei oder vCards hierher. Die Liste darf Nutzernamen, E-Mail-Adressen, IDs oder Namen enthalten, in bis zu 100.000 Zeilen.',
    )}
  >
    <button class="button primary" onclick={() => file.choose()}>{t('Open file…', 'Datei öffnen…')}</button>
  </EmptyState>
</div>
{#if file.task.busy}<ProgressBar label={t('Reading the list…', 'Die Liste wird gelesen…')} />{/if}
<Failure problem={file.task.problem} />
<label class="field">
  {t('Or paste rows or a mail’s To line', 'Oder Zeilen oder die An-Zeile einer E-Mail einfügen')}<textarea
    rows="7"
    bind:value={text}></textarea>
</label>
<div>
  <button
    class="button"
    disabled={!text.trim()}
    onclick={() => file.openFile(new File([text], t('Pasted rows', 'Eingefügte Zeilen')))}
  >
    {t('Use these rows', 'Diese Zeilen verwenden')}
  </button>
</div>

<style>
  .drop {
    border: 1.5px dashed var(--edge);
    border-radius: 12px;
  }
  textarea {
    resize: vertical;
  }
</style>
