<script lang="ts">
  import { onDestroy, onMount } from 'svelte';
  import type { Answer } from '../../electron/contract/calls';
  import { hasLeft, type CleanupRow } from '../../electron/contract/cleanup';
  import { confirmationText } from '../../electron/contract/confirmation';
  import { administrationPage } from '../../electron/contract/links';
  import ConfirmButtons from '../removal/ConfirmButtons.svelte';
  import { forgetDeleted } from '../removal/forget';
  import LeftBehind from '../removal/LeftBehind.svelte';
  import PersonLines from '../removal/PersonLines.svelte';
  import PersonSummary from '../removal/PersonSummary.svelte';
  import RunProgress from '../removal/RunProgress.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { cleanup } from './cleanup.svelte';

  const account = cleanup.account!;
  const checking = new Task('preview');
  const deleting = new Task('removal');
  const refreshing = new Task();
  const isReady = ({ state }: CleanupRow): boolean => state === 'ready';
  const readyBefore = cleanup.rows.filter(isReady);

  /** As the check left them. Only exactly these can be confirmed. */
  let ready = $state.raw<CleanupRow[] | null>(null);
  let withPicture = $state.raw(new Set<string>());
  let removePictures = $state(false);
  let typed = $state('');
  let isStopping = $state(false);
  let result = $state.raw<Answer<'runCleanup'>>();
  const people = $derived(ready?.map(({ person }) => person!) ?? []);
  const expected = $derived(confirmationText(people, account.name));
  const pictures = $derived(people.filter(({ id }) => withPicture.has(id)).length);
  const spared = $derived(readyBefore.filter(({ number }) => !isReady(cleanup.rows[number - 1]!)).length);
  const wasReady = new Set(readyBefore.map(({ number }) => number));
  /** What the user did not know of a row when they chose to delete. Such rows come first. */
  const newsOf = ({ number, warning }: CleanupRow): string[] =>
    [
      !wasReady.has(number) && t('newly ready', 'neu hinzugekommen'),
      !warning && unwarned < people.length && t('not warned', 'nicht gewarnt'),
    ].filter((text) => typeof text === 'string');
  const unwarned = $derived(ready?.filter(({ warning }) => !warning).length ?? 0);

  async function check(): Promise<void> {
    deleting.problem = ready = null;
    typed = '';
    isStopping = false;
    const answer = await checking.run(() => cleanup.check(true));
    withPicture = new Set(answer?.withPicture);
    ready = answer ? cleanup.rows.filter(isReady) : null;
  }

  onMount(check);
  onDestroy(() => {
    checking.cancel();
    // Only an error closes this dialog during a run. Deleting must not go on without its Stop button.
    deleting.cancel();
  });

  async function run(): Promise<void> {
    if (!people.length || typed.trim() !== expected || deleting.busy || deleting.problem || result) return;
    const order = { cleanup: cleanup.id, people: people.map(({ id }) => id), confirmation: typed, removePictures };
    result = await deleting.run(() => call('runCleanup', order));
    await refreshing.run(async () => {
      await cleanup.read();
      await forgetDeleted(
        account,
        cleanup.rows.filter(hasLeft).map(({ person }) => person!.id),
      );
    });
  }
</script>

<Dialog
  title={t('Permanently delete people', 'Personen endgültig löschen')}
  colour={account.colour}
  wide
  locked={deleting.busy}
  onsubmit={run}
>
  <p class="row wrap"><AccountTag id={account.id} /><span class="muted">{account.site}</span></p>
  {#if result}
    <h3 role="status">
      {t('{deleted} of {n} deleted', '{deleted} von {n} gelöscht', {
        deleted: result.deleted,
        n: result.deleted + result.left,
      })}
    </h3>
    <Failure problem={result.problem} tone="warning" />
    <p class="muted">
      {result.left
        ? t(
            'The clean-up shows what became of each of the others.',
            'Die Bereinigung zeigt, was aus den übrigen wurde.',
          )
        : t('Every request is recorded in the deletion journal.', 'Jede Anfrage ist im Löschjournal festgehalten.')}
    </p>
  {:else if deleting.busy || checking.busy}
    <RunProgress {checking} {deleting} {isStopping} />
  {:else if ready}
    {#if spared}
      <p class="note" role="status">
        {t(
          'The check has taken {n} person out, who has come back, has changed or is gone.|The check has taken {n} people out, who have come back, have changed or are gone.',
          'Die Prüfung hat {n} Person herausgenommen, die zurückgekehrt, verändert oder nicht mehr da ist.|Die Prüfung hat {n} Personen herausgenommen, die zurückgekehrt, verändert oder nicht mehr da sind.',
          { n: spared },
        )}
      </p>
    {/if}
    {#if people.length}
      <PersonLines
        title={t('{n} will be deleted|{n} will be deleted', '{n} wird gelöscht|{n} werden gelöscht', {
          n: people.length,
        }) + (unwarned ? t(', {n} without a warning', ', {n} ohne Warnung', { n: unwarned }) : '')}
        rows={[...ready.filter((row) => newsOf(row).length), ...ready.filter((row) => !newsOf(row).length)]}
      >
        {#snippet line(row)}
          <PersonSummary person={row.person!} />
          {#each newsOf(row) as text (text)}<span class="pill warning">{text}</span>{/each}
        {/snippet}
      </PersonLines>
      <LeftBehind webPage={administrationPage(account.site)} {pictures} bind:removePictures />
    {:else}
      <p>{t('There is nobody to delete.', 'Es gibt niemanden zu löschen.')}</p>
    {/if}
  {/if}
  <Failure problem={checking.problem ?? deleting.problem ?? refreshing.problem} />
  {#snippet footer()}
    {#if result}
      <button type="button" class="button" onclick={() => (navigation.dialog = { kind: 'record' })}>
        {t('Save the record…', 'Protokoll speichern…')}
      </button>
      <CloseButton isDone />
    {:else}
      <ConfirmButtons
        {checking}
        {deleting}
        count={people.length}
        {expected}
        bind:typed
        bind:isStopping
        oncheck={check}
      />
    {/if}
  {/snippet}
</Dialog>
