<script lang="ts">
  import { reportSaved } from '../lists/export';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { cleanup } from './cleanup.svelte';
  import LanguageField from './LanguageField.svelte';

  const task = new Task();
  let language = $state(app.language);
  let format = $state<'pdf' | 'xlsx' | 'csv'>('pdf');

  async function save(): Promise<void> {
    const record = { cleanup: cleanup.id, language };
    const name =
      !task.busy &&
      (await task.run(() =>
        format === 'pdf'
          ? call('exportRecordPdf', record)
          : call('exportFile', { source: { of: 'record', ...record }, format }),
      ));
    if (!name) return;
    navigation.dialog = null;
    reportSaved(name);
  }
</script>

<Dialog title={t('Save the record', 'Protokoll speichern')} colour={cleanup.account?.colour} onsubmit={save}>
  <p>
    {t(
      'It lists every row and what became of it, with reasons and notes, and who decided what and when. The file is not encrypted.',
      'Es nennt jede Zeile und was aus ihr wurde, mit Gründen und Notizen, und wer was wann entschieden hat. Die Datei ist nicht verschlüsselt.',
    )}
  </p>
  <div class="pair">
    <label class="field">
      {t('Format', 'Format')}
      <select bind:value={format}>
        <option value="pdf">PDF</option>
        <option value="xlsx">{t('Excel workbook (.xlsx)', 'Excel-Mappe (.xlsx)')}</option>
        <option value="csv">{t('Table as text (.csv)', 'Tabelle als Text (.csv)')}</option>
      </select>
    </label>
    <LanguageField bind:value={language} />
  </div>
  <Failure problem={app.policy.allowExport ? task.problem : { code: 'policy-export' }} />
  {#snippet footer()}
    <CloseButton />
    <button class="button primary" disabled={!app.policy.allowExport} aria-disabled={task.busy}>
      {task.busy ? t('Preparing…', 'Wird vorbereitet…') : t('Save…', 'Speichern…')}
    </button>
  {/snippet}
</Dialog>
