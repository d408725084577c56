<script lang="ts">
  import { onDestroy } from 'svelte';
  import { ScrollText, ShieldAlert } from '../widgets/icons';
  import type { Answer } from '../../electron/contract/calls';
  import { causeWithRow } from '../../electron/contract/causes';
  import { FLAW_LABELS, HOLD_LABELS } from '../../electron/contract/labels';
  import { evidenceText } from '../../electron/contract/reasons';
  import { FLAWED_WORD, isGone, runsOf } from '../../electron/contract/removal';
  import BackupButtons from '../backup/BackupButtons.svelte';
  import BackupNote from '../backup/BackupNote.svelte';
  import { openBackup } from '../backup/open-backup.svelte';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, formatDate, t, translate } from '../platform/language';
  import { Task } from '../platform/task.svelte';
  import { reloadOn, requestRefresh } from '../platform/reload';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Failure from '../widgets/Failure.svelte';
  import FormerMemberships from './FormerMemberships.svelte';
  import JournalVerdict from './JournalVerdict.svelte';
  import Origin from '../removal/Origin.svelte';
  import OutcomeTag from '../removal/OutcomeTag.svelte';

  const task = new Task();
  let text = $state('');
  let journal = $state.raw<Answer<'journal'>>();
  let check = $state.raw<Answer<'checkJournal'>>();
  let limit = $state(200);
  const entries = $derived(journal?.entries);
  const runs = $derived(runsOf(entries ?? []));
  const backup = $derived(openBackup.summary);
  const inBackup = $derived(!!backup);

  onDestroy(() => openBackup.close());

  // The entries of one must never stand under the heading of the other.
  $effect.pre(() => {
    void backup;
    journal = check = undefined;
  });

  $effect(() => {
    reloadOn('people-changed', 'refresh');
    void backup;
    // Asked together, the two come from one reading of the file.
    void task
      .run(() => Promise.all([call('journal', { text, limit, inBackup }), call('checkJournal', { inBackup })]))
      .then((found) => found && ([journal, check] = found));
  });
</script>

<div class="pane-head">
  <div class="row wrap">
    <h1>{backup ? t('Backup', 'Sicherung') : t('Deletion journal', 'Löschjournal')}</h1>
    <span class="grow muted" role="status">
      {#if journal}{t('{n} entry|{n} entries', '{n} Eintrag|{n} Einträge', { n: journal.total })}{/if}
    </span>
    {#if journal?.hasOpen && check?.isSound && !backup}
      <button class="button" onclick={() => attempt(call('settleJournal').then(requestRefresh))}>
        {t('Ask the server now', 'Server jetzt fragen')}
      </button>
    {/if}
    <input
      type="search"
      class="screen-only"
      maxlength="300"
      aria-label={t('Search the journal', 'Journal durchsuchen')}
      placeholder={t('Search the journal', 'Journal durchsuchen')}
      bind:value={text}
    />
    {#if entries?.length}<ExportMenu tableOnly source={() => ({ of: 'journal', text, inBackup })} />{/if}
  </div>
  {#if backup}<BackupNote summary={backup} />{/if}
  <Failure problem={task.problem} />
  <div class="verdict row wrap">
    <div class="grow">
      {#if check?.isSound && !task.problem}<JournalVerdict {check} />{/if}
    </div>
    {#if !backup}<BackupButtons look="link small" />{/if}
  </div>
</div>
{#snippet warning()}
  {#if check && !check.isSound}<div class="warning-box">
      <JournalVerdict {check} onShowFlawed={() => (text = FLAWED_WORD)} />
    </div>{/if}
{/snippet}
{#if entries?.length}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <div class="scroll" role="group" tabindex="0" aria-label={t('Entries', 'Einträge')}>
    {@render warning()}
    <table>
      <thead>
        <tr>
          <th>{t('When', 'Wann')}</th><th>{t('Person', 'Person')}</th><th>
            {t('List and holds', 'Liste und Vorbehalte')}
          </th><th>{t('Outcome', 'Ergebnis')}</th>
        </tr>
      </thead>
      {#each runs as run, number (number)}
        {@const { accountName, site, actor, source, cleanup } = run[0]!}
        <tbody>
          <tr class="run">
            <th scope="rowgroup" colspan="4">
              <strong>{cleanup?.name ?? formatDate(run.at(-1)!.at)}</strong>
              <span class="muted small">
                {[
                  cleanup?.ticket && `${t('Ticket', 'Ticket')} ${cleanup.ticket}`,
                  // The last run may go on beyond what has been loaded.
                  (run !== runs.at(-1) || entries.length === journal!.total) &&
                    t('{n} entry|{n} entries', '{n} Eintrag|{n} Einträge', { n: run.length }),
                  accountName,
                  site,
                  actor.username,
                  source === 'app' ? t('App', 'App') : t('Command', 'Befehl'),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </th>
          </tr>
          {#each run as { at, computerAt, person, outcome, evidence, problem, settledAt, origin, review, holds = [], causes = [], pictureRemoved, flaw }, index (index)}
            <tr class:flawed={flaw}>
              <td>
                {formatDate(at)}
                {#if computerAt}<p class="muted small">
                    {t('By this computer’s clock: {time}', 'Nach der Uhr des Rechners: {time}', {
                      time: formatDate(computerAt),
                    })}
                  </p>{/if}
              </td>
              <th scope="row">
                {person.formattedName}
                <p class="muted small">
                  {[person.username, person.email].filter(Boolean).join(' · ')}<br />{person.id}
                </p>
                {#if isGone(outcome)}{#key person.id}<FormerMemberships {site} {inBackup} id={person.id} />{/key}{/if}
              </th>
              <td>
                {#if origin}<Origin {origin} withFile />{/if}
                {#if review}<p>{evidenceText(review, app.language)}</p>{/if}
                {#each holds as hold, place (place)}<p class="muted small">
                    {t('Released: {hold}', 'Freigegeben: {hold}', { hold: translate(HOLD_LABELS[hold]) })}
                  </p>{/each}
                {#each causes as cause, place (place)}<p class="muted small">
                    {causeWithRow(cause, app.language)}
                  </p>{/each}
              </td>
              <td>
                {#if flaw}<p class="flaw danger small"><ShieldAlert size={14} />{translate(FLAW_LABELS[flaw])}</p>{/if}
                <OutcomeTag {outcome} />
                <p class="muted small">
                  {outcome === 'gone'
                    ? t('Found missing from Stud.IP: {time}.', 'In Stud.IP nicht mehr gefunden: {time}.', {
                        time: formatDate(settledAt!),
                      })
                    : evidence === 'lookup'
                      ? t('Checked with the server afterwards.', 'Durch Nachfrage beim Server geklärt.')
                      : problem
                        ? explain(problem)
                        : ''}
                  {pictureRemoved ? t('The picture was removed.', 'Das Bild wurde entfernt.') : ''}
                </p>
              </td>
            </tr>
          {/each}
        </tbody>
      {/each}
    </table>
    {#if journal!.total > entries.length}<div class="page">
        <button class="button" onclick={() => (limit += 1000)}>{t('Show more', 'Mehr anzeigen')}</button>
      </div>{/if}
  </div>
{:else if entries && check?.isSound === false}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <div class="scroll" role="group" tabindex="0" aria-label={t('Entries', 'Einträge')}>
    {@render warning()}
    {#if text}<EmptyState icon={ScrollText} text={t('No matching entries.', 'Keine passenden Einträge.')} />{/if}
  </div>
{:else if entries}
  <EmptyState
    icon={ScrollText}
    text={text
      ? t('No matching entries.', 'Keine passenden Einträge.')
      : backup
        ? t('This backup holds no deletion.', 'Diese Sicherung enthält keine Löschung.')
        : t(
            'Nobody has been deleted from this computer. Each deletion is recorded here before it is sent.',
            'Von diesem Rechner aus wurde niemand gelöscht. Jede Löschung wird hier festgehalten, bevor sie gesendet wird.',
          )}
  />
{/if}

<style>
  .pane-head {
    padding-inline: 24px;
  }
  [role='status'] {
    min-width: max-content;
  }
  .verdict {
    column-gap: 16px;
  }
  .verdict > .grow {
    flex-basis: 280px;
  }
  .warning-box {
    padding: 12px 24px;
  }
  .flawed > :first-child {
    box-shadow: inset 3px 0 var(--danger);
  }
  .run {
    background: var(--sunken);
  }
  .run strong {
    margin-right: 6px;
    font-weight: 600;
  }
  .flaw {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 5px;
    margin-bottom: 4px;
    font-weight: 600;
  }
  .flaw > :global(svg) {
    margin-top: 2px;
  }
  table {
    min-width: 560px;
    table-layout: fixed;
  }
  thead th:first-child {
    width: 140px;
  }
  thead th:last-child {
    width: 18%;
  }
  tr > :first-child {
    padding-left: 24px;
  }
</style>
