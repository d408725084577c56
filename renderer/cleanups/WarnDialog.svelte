<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import {
    cannotSignIn,
    mayBeMessaged,
    needsWarning,
    toBeMarked,
    type WarningResult,
  } from '../../electron/contract/cleanup';
  import { CANNOT_SIGN_IN, DUE_PASSED, NO_DELIVERY, NO_SUSPENDING } from '../../electron/contract/cleanup-labels';
  import { administrationPage } from '../../electron/contract/links';
  import { DAY_MS, dayOf, isWithin, today } from '../../electron/contract/time';
  import { TEMPLATES } from '../../electron/contract/warning-text';
  import { app } from '../platform/app.svelte';
  import { openLink } from '../platform/feedback.svelte';
  import { triggerReload } from '../platform/reload';
  import AccountTag from '../widgets/AccountTag.svelte';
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

  const { numbers }: { numbers?: number[] } = $props();
  const USUAL_DAYS = 28;
  const NAMES_SHOWN = 500;
  /** A check this recent need not be made again. */
  const FRESH_MS = 3 * 60_000;

  const account = cleanup.account!;
  const last = cleanup.info!.templates.at(-1);
  const wanted = untrack(() => numbers && new Set(numbers));
  const chosen = $derived(cleanup.rows.filter(({ number }) => wanted?.has(number) ?? true));
  const toMark = $derived(wanted ? chosen.filter(needsWarning) : toBeMarked(chosen));
  /** Whoever comes back from writing letters goes on where they left off. */
  const letterDue = untrack(() => toMark.find((row) => row.letterDue)?.letterDue);
  const checking = new Task('preview');
  const sending = new Task('removal');
  const aside = new Task();
  let language = $state(last?.language ?? app.language);
  /** Each language keeps its edits. */
  const templates = $state({
    ...structuredClone(TEMPLATES),
    ...(last && { [last.language]: { ...last } }),
    ...cleanup.drafts,
  });
  let due = $state(letterDue ?? dayOf(Date.now() + USUAL_DAYS * DAY_MS));
  let sends = $state(app.policy.allowMessages && !letterDue && untrack(() => chosen.some(mayBeMessaged)));
  let notice = $state('');
  let result = $state.raw<WarningResult & { numbers: number[] }>();
  const rows = $derived(sends ? chosen.filter(mayBeMessaged) : toMark);
  const unreachable = $derived(rows.filter(cannotSignIn).length);
  const untried = $derived(result ? result.numbers.length - result.warned - result.failures.length : 0);
  const order = $derived({ cleanup: cleanup.id, due, numbers: rows.map(({ number }) => number) });

  async function check(): Promise<void> {
    sending.problem = null;
    await checking.run(() => cleanup.check());
  }

  onMount(() => void (!isWithin(FRESH_MS, cleanup.info!.checkedAt ?? 0) && check()));
  onDestroy(() => {
    checking.cancel();
    sending.cancel();
    cleanup.drafts = $state.snapshot(templates);
  });

  async function sendTest(): Promise<void> {
    notice = '';
    await aside.run(() => call('sendTestWarning', { cleanup: cleanup.id, due, template: templates[language] }));
    if (!aside.problem)
      notice = t('A test is in your own Stud.IP inbox.', 'Ein Test liegt in Ihrem eigenen Stud.IP-Posteingang.');
  }

  async function saveMailMerge(format: 'xlsx' | 'csv'): Promise<void> {
    const name = await aside.run(() =>
      call('exportFile', {
        source: { of: 'mail-merge', ...order, numbers: result?.numbers ?? order.numbers, language },
        format,
      }),
    );
    if (name) await aside.run(() => cleanup.read());
    notice = name ? t('Saved as {name}', 'Gespeichert als {name}', { name }) : '';
  }

  async function warn(): Promise<void> {
    const { numbers } = order;
    aside.problem = null;
    const done = await sending.run(async () =>
      sends
        ? call('sendWarnings', { ...order, template: templates[language] })
        : { warned: await call('markWarned', order), failures: [] },
    );
    result = done && { ...done, numbers };
    triggerReload('decisions-changed');
  }
</script>

{#snippet mailMerge(n: number)}
  {#if app.policy.allowExport && n}
    {t(
      'This {n} address for a mail merge:|These {n} addresses for a mail merge:',
      '{n} Adresse für einen Serienbrief:|Diese {n} Adressen für einen Serienbrief:',
      { n },
    )}
    <button type="button" class="link" onclick={() => saveMailMerge('xlsx')}>Excel</button>,
    <button type="button" class="link" onclick={() => saveMailMerge('csv')}>CSV</button>
  {/if}
{/snippet}

{#snippet suspending()}
  {translate(NO_SUSPENDING)}
  <button type="button" class="link" onclick={() => openLink(administrationPage(account.site))}>
    {t('Open the web administration', 'Web-Administration öffnen')}
  </button>
{/snippet}

<Dialog title={t('Warn people', 'Personen warnen')} colour={account.colour} wide locked={sending.busy}>
  <p class="row wrap"><AccountTag id={account.id} /><span class="muted">{account.site}</span></p>
  {#if result}
    <h3 role="status">
      {sends
        ? t('{warned} of {total} messages sent', '{warned} von {total} Nachrichten gesendet', {
            warned: result.warned,
            total: result.numbers.length,
          })
        : t('{n} marked as warned', '{n} als gewarnt vermerkt', { n: result.warned })}
    </h3>
    {#each result.failures.slice(0, 10) as { username, problem, isUnsure }, index (index)}
      <p class="note warning small">
        {username}:
        {isUnsure
          ? t('The server did not confirm the message.', 'Der Server hat die Nachricht nicht bestätigt.')
          : explain(problem)}
        {isUnsure
          ? t(
              'It may have arrived, so it is not sent again. Warn this person yourself.',
              'Sie kann angekommen sein und wird daher nicht erneut gesendet. Warnen Sie diese Person selbst.',
            )
          : t('It was not sent.', 'Die Nachricht wurde nicht gesendet.')}
      </p>
    {/each}
    {#if untried > 0 && sends}
      <p>
        {t(
          'The other {n} were not sent. Warn again to send them; nobody gets it twice.',
          'Die übrigen {n} wurden nicht gesendet. Warnen Sie erneut; niemand erhält die Nachricht doppelt.',
          { n: untried },
        )}
      </p>
    {/if}
    <p>
      {#if sends}{@render mailMerge(result.numbers.length)}<br />{/if}{@render suspending()}
    </p>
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
            {t('Send a Stud.IP message', 'Stud.IP-Nachricht')}
          </option>
          <option value={false}>{t('I write to them myself', 'Ich schreibe sie selbst an')}</option>
        </select>
      </label>
      <label class="field">
        {t('Not deleted before', 'Nicht löschen vor dem')}<input type="date" required bind:value={due} />
      </label>
      <LanguageField bind:value={language} />
    </div>
    {#if due && due <= today() && !sends}<p class="note warning">{translate(DUE_PASSED)}</p>{/if}
    {#if sends && unreachable}<p class="note warning small">{translate(CANNOT_SIGN_IN, { n: unreachable })}</p>{/if}
    {#if rows.length}
      <details open={!sends}>
        <summary>{t('{n} person|{n} people', '{n} Person|{n} Personen', { n: rows.length })}</summary>
        <p class="small">
          {rows
            .slice(0, NAMES_SHOWN)
            .map(({ person }) => `${person!.formattedName} (${person!.username})`)
            .join(', ')}{rows.length > NAMES_SHOWN ? ', …' : ''}
        </p>
      </details>
    {/if}
    {#if !rows.length}
      <p>{t('There is nobody to warn in this way.', 'Auf diesem Weg gibt es niemanden zu warnen.')}</p>
    {:else if sends}
      <MessageFields bind:template={templates[language]} person={rows[0]!.person!} {due} />
    {:else}
      <p>
        {t(
          'Save the addresses for a mail merge, write to these people, and then mark them as warned. Whoever signs in after the export is spared.',
          'Speichern Sie die Adressen für einen Serienbrief, schreiben Sie die Personen an und vermerken Sie sie dann als gewarnt. Wer sich nach dem Export anmeldet, bleibt verschont.',
        )}
      </p>
    {/if}
    <p class="muted small">
      {sends ? translate(NO_DELIVERY) : app.policy.allowMessages ? '' : explain({ code: 'policy-messages' })}
      {@render mailMerge(rows.length)}
      <br />{@render suspending()}
    </p>
  {/if}
  {#if notice}<p class="note good" role="status">{notice}</p>{/if}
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
