<script lang="ts">
  import { isServerUnavailable } from '../../electron/contract/errors';
  import { isNear, type Coverage } from '../../electron/contract/views';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { app } from '../platform/app.svelte';
  import { explain, t } from '../platform/language';
  import { search } from './search.svelte';

  const { result }: { result: typeof search.result } = $props();
  const incomplete = $derived(
    result?.coverage.filter(({ state, lacksPosts }) => state !== 'complete' || lacksPosts) ?? [],
  );
  const isWaiting = $derived(
    incomplete.some(({ account, lacksPosts }) => !lacksPosts && search.waiting.includes(account)),
  );
  const hasMore = $derived(incomplete.some(({ state }) => state === 'more'));
  /** An export leaves near hits out, and they come last. */
  const hasExactHits = $derived(!!result?.total && !isNear(result.hits[0]?.match));
  /** While browsing, the servers' own totals are known before all pages are. */
  const count = $derived(
    result
      ? Math.max(
          result.total,
          result.query.permission ? 0 : result.coverage.reduce((sum, each) => sum + each.serverTotal, 0),
        )
      : 0,
  );

  function completeness(): string {
    if (isWaiting) return t('asking the server…', 'Server wird gefragt…');
    // No version of Stud.IP lists those who are only affiliated with an institute.
    if (!incomplete.length)
      return result?.query.institute ? t('staff only', 'nur Mitarbeitende') : t('complete', 'vollständig');
    return hasMore
      ? t('more on the server', 'weitere auf dem Server')
      : t('may be incomplete', 'womöglich unvollständig');
  }

  /** If even the best hit lacks a word, that word is more likely an institute than on the server's next page. */
  function needsCopy({ state }: Coverage): boolean {
    return state === 'names-only' || (state === 'more' && !!result?.hits[0]?.leftOut?.length);
  }

  function remark(coverage: Coverage): string {
    const { account, problem, lacksPosts } = coverage;
    // A problem of the whole account is explained in its banner.
    if (problem && app.account(account)?.problem)
      return t('the server could not be searched.', 'Der Server ließ sich nicht durchsuchen.');
    if (problem) return explain(problem);
    if (lacksPosts)
      return t(
        'Not all institutes, rooms and numbers are known.',
        'Nicht alle Einrichtungen, Räume und Nummern sind bekannt.',
      );
    return needsCopy(coverage)
      ? t(
          'Stud.IP searches only names. Institutes, numbers and e-mail addresses need a full copy.',
          'Stud.IP sucht nur nach Namen. Für Einrichtungen, Nummern und E-Mail-Adressen braucht es eine Vollkopie.',
        )
      : '';
  }
</script>

<div class="status row small">
  <p class="grow muted" role="status">
    {#if search.areMembersUnknown}
      {isWaiting ? completeness() : t('Members unknown', 'Mitglieder unbekannt')}
    {:else if result}{t('{n} person|{n} people', '{n} Person|{n} Personen', { n: count })} · {completeness()}{/if}
  </p>
  {#if hasMore && !isWaiting && (result?.hits.length ?? 0) < 40}<button
      class="link"
      onclick={() => search.loadMore(true)}
    >
      {t('Load more', 'Mehr laden')}
    </button>{/if}
  {#if result && hasExactHits}<ExportMenu compact source={() => ({ of: 'search', query: result.query })} />{/if}
</div>
{#each result?.coverage.filter(remark) ?? [] as coverage (coverage.account)}
  <p class="small warning">
    {app.account(coverage.account)?.name}: {remark(coverage)}
    {#if needsCopy(coverage)}<CopyOffer id={coverage.account} />{/if}
  </p>
{/each}
{#if result && search.problem && !isServerUnavailable(search.problem)}<p class="small warning" role="alert">
    {explain(search.problem)}
  </p>{/if}

<style>
  .status {
    min-height: 28px;
    padding-left: 2px;
  }
  .status:not(:has(> :not(p))):has(p:empty) {
    min-height: 2px;
  }
</style>
