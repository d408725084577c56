<script lang="ts">
  import ColumnTable from '../lists/ColumnTable.svelte';
  import ListImport from '../lists/ListImport.svelte';
  import { memberList } from '../lists/open-file.svelte';
  import RowChooser from '../lists/RowChooser.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { t, translate } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { watch } from '../platform/watch.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Failure from '../widgets/Failure.svelte';
  import BackToOverview from './BackToOverview.svelte';
  import { review } from './review.svelte';
  import ScopeFields from './ScopeFields.svelte';
  import { REVIEW_TITLES } from './texts';

  const { list } = $derived(memberList);

  watch(
    () => navigation.location,
    () => review.follow(navigation.location),
  );

  function show(): void {
    Object.assign(review, { kind: 'unlisted', list: list!.id, showsApart: false });
    navigation.go('review-result');
  }

  /** The demo's lecturers by name, without every twentieth. */
  async function openSample(): Promise<void> {
    const query = { text: '', accounts: [review.account], permission: 'dozent' as const };
    const { hits } = await call('search', { query, offset: 0, limit: 1000 });
    const rows = hits
      .filter((_, index) => index % 20 !== 7)
      .map(({ person }) => `${person.givenName};${person.familyName}`);
    review.permissions = ['dozent'];
    await memberList.openFile(new File([['Vorname;Nachname', ...rows].join('\n')], 'Lehrende.csv'));
  }
</script>

<div class="pane-head">
  <div class="row wrap">
    <BackToOverview />
    <h1>{translate(REVIEW_TITLES.unlisted)}</h1>
    <AccountTag id={review.account} />
    <span class="grow muted clip">{list?.name}</span>
    {#if list}<button class="button" onclick={() => memberList.close()}>
        {t('Close list', 'Liste schließen')}
      </button>{/if}
  </div>
</div>
<div class="scroll">
  <div class="page stack">
    <p>
      {t(
        'Use a list of those who remain. Kartei shows everyone else in the scope that you choose. Hidden and filtered rows count as named.',
        'Verwenden Sie eine Liste derer, die bleiben. Kartei zeigt alle anderen im gewählten Bereich. Ausgeblendete und weggefilterte Zeilen gelten als genannt.',
      )}
      {#if app.state.demo && !list}
        <button class="link underlined" onclick={() => attempt(openSample())}>
          {t('Try an invented list of lecturers', 'Mit einer erfundenen Liste von Lehrenden ausprobieren')}
        </button>
      {/if}
    </p>
    {#if list}
      <ColumnTable file={memberList} {list} />
      <RowChooser
        file={memberList}
        hint={t(
          'Tick the values of those who remain. Without a tick, every row counts as a member.',
          'Haken Sie die Werte derer an, die bleiben. Ohne Haken gilt jede Zeile als Mitglied.',
        )}
      />
      <h2>{t('Whom should the list cover?', 'Wen soll die Liste abdecken?')}</h2>
      <ScopeFields />
      <div data-colour={app.account(review.account)?.colour}>
        <button class="button primary" disabled={memberList.task.busy} onclick={show}>
          {t('Show who is not on the list', 'Zeigen, wer nicht auf der Liste steht')}
        </button>
      </div>
      <Failure problem={memberList.task.problem} />
    {:else}
      <ListImport file={memberList} />
    {/if}
  </div>
</div>
