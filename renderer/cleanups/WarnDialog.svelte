<script lang="ts">
  import { onDestroy, onMount } from 'svelte';
  import { mayBeMessaged, needsWarning, type WarningResult } from '../../electron/contract/cleanup';
  import { NO_DELIVERY, NO_SUSPENDING } from '../../electron/contract/cleanup-labels';
  import { administrationPage } from '../../electron/contract/links';
  import { DAY_MS, dayOf } from '../../electron/contract/time';
  import { TEMPLATES } from '../../electron/contract/warning-text';
  import { app } from '../platform/app.svelte';
  import { openLink } from '../platform/feedback.svelte';
  import { triggerReload } from '../platform/reload';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import { call } from '../platform/bridge.svelte';
  import { explain, t, translate } from '../platform/language';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { cleanup } from './cleanup.svelte';
  import LanguageField from './LanguageField.svelte';
  import MessageFields from './MessageFields.svelte';

  const USUAL_DAYS = 28;
  /** A check this recent need not be made again. */
  const FRESH_MS = 3 * 60_000;

  const account = cleanup.account!;
  const last = cleanup.info!.template;
  const checking = new Task('preview');
  const sending = new Task('removal');
  const aside = new Task();
  let language = $state(last?.language ?? app.language);
  /** Each language keeps its edits. */
  const templates = $state({ ...structuredClone(TEMPLATES), ...(last && { [last.language]: { ...last } }) });
  let due = $state(dayOf(Date.now() + USUAL_DAYS * DAY_MS));
  let sends = $state(app.policy.allowMessages && cleanup.rows.some(mayBeMessaged));
  let notice = $state('');
  let result = $state.raw<WarningResult & { total: number }>();
  const rows = $derived(cleanup.rows.filter(sends ? mayBeMessaged : needsWarning));
  const order = $derived({ cleanup: cleanup.id, due, numbers: rows.map(({ number }) => number) });

  async function check(): Promise<void> {
    sending.problem = null;
    await checking.run(() => cleanup.check());
  }

  onMount(() => void (Date.now() - (cleanup.info!.checkedAt ?? 0) > FRESH_MS && check()));
  onDestroy(() => {
    checking.cancel();
    sending.cancel();
  });

  async function sendTest(): Promise<void> {
    notice = '';
    await aside.run(() => call('sendTestWarning', { cleanup: cleanup.id, due, template: templates[language] }));
    if (!aside.problem)
      notice = t('A test is in your own Stud.IP inbox.', 'Ein Test liegt in Ihrem eigenen Stud.IP-Posteingang.');
  }

  async function saveMailMerge(format: 'xlsx' | 'csv'): Promise<void> {
    const name = await aside.run(() =>
      call('exportFile', { source: { of: 'mail-merge', cleanup: cleanup.id, due, language }, format }),
    );
    notice = name ? t('Saved as {name}', 'Gespeichert als {name}', { name }) : '';
  }

  async function warn(): Promise<void> {
    const total = rows.length;
    aside.problem = null;
    const done = await sending.run(async () =>
      sends
        ? call('sendWarnings', { ...order, template: templates[language] })
        : { warned: await call('markWarned', order), failures: [] },
    );
    result = done && { ...done, total };
    triggerReload('decisions-changed');
  }
</script>

{#snippet suspending()}
  {translate(NO_SUSPENDING)}
  <button type="button" class="link" onclick={() => openLink(administrationPage(account.site))}>
    {t('Open the web administration', 'Web-Administration öffnen')}
  </button>
{/snippet}

<Dialog title={t('Warn people', 'Personen warnen')} colour={account.colour} wide locked={sending.busy}>
  {#if result}
    <h3 role="status">
      {sends
        ? t('{warned} of {total} messages sent', '{warned} von {total} Nachrichten gesendet', {
            warned: result.warned,
            total: result.total,
          })
        : t('{n} marked as warned', '{n} als gewarnt vermerkt', { n: result.warned })}
    </h3>
    {#each result.failures.slice(0, 10) as { username, problem, isUnsure }, index (index)}
      <p class="note warning small">
        {username}: {explain(problem)}
        {isUnsure
          ? t(
              'It may have arrived, so it is not sent again. Warn this person yourself.',
              'Sie kann angekommen sein und wird daher nicht erneut gesendet. Warnen Sie diese Person selbst.',
            )
          : t('It was not sent.', 'Die Nachricht wurde nicht gesendet.')}
      </p>
    {/each}
    <p>{@render suspending()}</p>
  {:else if sending.busy || checking.busy}
    <ProgressBar
      label={checking.busy ? t('Checking with the server…', 'Abgleich mit dem Server…') : t('Working…', 'In Arbeit…')}
      progress={checking.busy ? checking.progress : sending.progress}
    />
  {:else}
    <div class="three">
      <label class="field">
        {t('How', 'Wie')}
        <select bind:value={sends}>
          <option value={true} disabled={!app.policy.allowMessages}>
            {t('Send a Stud.IP message', 'Stud.IP-Nachricht senden')}
          </option>
          <option value={false}>{t('I write to them myself', 'Ich schreibe sie selbst an')}</option>
        </select>
      </label>
      <label class="field">
        {t('Not deleted before', 'Nicht löschen vor dem')}<input type="date" required bind:value={due} />
      </label>
      <LanguageField bind:value={language} />
    </div>
    {#if !rows.length}
      <p>{t('There is nobody to warn in this way.', 'Auf diesem Weg gibt es niemanden zu warnen.')}</p>
    {:else if sends}
      <MessageFields bind:template={templates[language]} person={rows[0]!.person!} {due} />
    {:else}
      <p>
        {t(
          'Save the addresses for a mail merge, write to these people, and then mark them as warned. Whoever signs in after that is spared.',
          'Speichern Sie die Adressen für einen Serienbrief, schreiben Sie die Personen an und vermerken Sie sie dann als gewarnt. Wer sich danach anmeldet, bleibt verschont.',
        )}
      </p>
    {/if}
    <p class="muted small">
      {sends ? translate(NO_DELIVERY) : app.policy.allowMessages ? '' : explain({ code: 'policy-messages' })}
      {#if app.policy.allowExport}
        {t('Addresses for a mail merge:', 'Adressen für einen Serienbrief:')}
        <button type="button" class="link" onclick={() => saveMailMerge('xlsx')}>Excel</button>,
        <button type="button" class="link" onclick={() => saveMailMerge('csv')}>CSV</button>
      {/if}
      <br />{@render suspending()}
    </p>
    {#if notice}<p class="note good" role="status">{notice}</p>{/if}
  {/if}
  <Failure problem={sending.problem ?? aside.problem ?? checking.problem} />
  {#snippet footer()}
    {#if result}
      <CloseButton isDone />
    {:else if sending.busy}
      <button type="button" class="button" onclick={() => sending.cancel()}>{t('Stop', 'Anhalten')}</button>
    {:else}
      {#if sends && rows.length && !checking.busy}
        <button type="button" class="button" disabled={aside.busy} onclick={sendTest}>
          {t('Send me a test', 'Test an mich senden')}
        </button>
        <span class="grow"></span>
      {/if}
      <CloseButton />
      {#if sending.problem?.code === 'plan-expired'}
        <button type="button" class="button primary" onclick={check}>{t('Check again', 'Erneut prüfen')}</button>
      {:else if rows.length && !checking.busy}
        <button type="button" class="button primary" disabled={!due} onclick={warn}>
          {sends
            ? t('Send {n} message|Send {n} messages', '{n} Nachricht senden|{n} Nachrichten senden', { n: rows.length })
            : t('Mark {n} as warned', '{n} als gewarnt vermerken', { n: rows.length })}
        </button>
      {/if}
    {/if}
  {/snippet}
</Dialog>

<style>
  .three {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(180px, 100%), 1fr));
    gap: 14px;
  }
</style>
