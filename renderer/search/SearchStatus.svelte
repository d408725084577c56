<script lang="ts">
  import { canListStaff } from '../../electron/contract/extent';
  import { isServerUnavailable } from '../../electron/contract/errors';
  import type { Coverage, SearchResult } from '../../electron/contract/views';
  import { DAY_MS } from '../../electron/contract/time';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { app } from '../platform/app.svelte';
  import { explain, formatAge, t } from '../platform/language';
  import { isBeingMade } from './coverage';
  import { search } from './search.svelte';
  import { isUnknownName } from './unknown-name';

  /** From this age on, a directory is not simply called complete. */
  const OLD_MS = 4 * DAY_MS;

  const { result }: { result: typeof search.result } = $props();
  const incomplete = $derived(
    result?.coverage.filter(({ state, lacksPosts }) => state !== 'complete' || lacksPosts) ?? [],
  );
  const isWaiting = $derived(
    incomplete.some(({ account, lacksPosts }) => !lacksPosts && search.waiting.includes(account)),
  );
  const hasMore = $derived(incomplete.some(({ state }) => state === 'more'));
  /** An export leaves near hits out. */
  const hasExactHits = $derived(!!result && result.total > result.near);
  /** While browsing, the servers' own totals are known before all pages are. */
  const count = $derived(
    result
      ? Math.max(
          result.total - result.near,
          result.query.permission ? 0 : result.coverage.reduce((sum, each) => sum + each.serverTotal, 0),
        )
      : 0,
  );

  /** Empty where there is nothing against the list, unless it is to say `complete`. */
  function completeness(complete = true): string {
    const coverage = result?.coverage ?? [];
    if (coverage.some(({ account }) => app.account(account)?.problem)) return t('as stored', 'gespeicherter Stand');
    if (coverage.some(isBeingMade)) return t('directory is being made…', 'Verzeichnis wird angelegt…');
    if (isWaiting) return t('asking the server…', 'Server wird gefragt…');
    if (incomplete.length && incomplete.every(isStaffAddress)) return t('staff only', 'nur Mitarbeitende');
    if (hasMore) return t('more on the server', 'weitere auf dem Server');
    if (incomplete.length || coverage.some(({ problem }) => problem))
      return t('may be incomplete', 'womöglich unvollständig');
    // No version of Stud.IP lists those who are only affiliated with an institute.
    if (result?.query.institute) return t('staff only', 'nur Mitarbeitende');
    const madeAt = Math.min(...coverage.map(({ account }) => madeAtOf(account)));
    return Date.now() - madeAt > OLD_MS
      ? t('directory read {age}', 'Verzeichnis gelesen {age}', { age: formatAge(madeAt) })
      : complete
        ? t('complete', 'vollständig')
        : '';
  }

  /** Said only where everyone has been looked at, and every server has had its say. */
  const isNobodysName = $derived.by(() => {
    if (!result || hasExactHits || !search.isAnswered || incomplete.length) return false;
    const { query, coverage, hits } = result;
    if (query.institute || query.permission || search.entries.length > hits.length) return false;
    return isUnknownName(result) && !coverage.some(({ account, problem }) => problem || app.account(account)?.problem);
  });

  function lead({ near, hits }: SearchResult): string {
    const institutes = search.entries.length - hits.length;
    if (isNobodysName) return t('Nobody is called that', 'Niemand heißt so');
    if (!count && near) return t('No exact hit', 'Kein genauer Treffer');
    if (!count && institutes)
      return t('{n} institute|{n} institutes', '{n} Einrichtung|{n} Einrichtungen', { n: institutes });
    return t('{n} person|{n} people', '{n} Person|{n} Personen', { n: count });
  }

  function rest({ near, mayGrow, isBehind }: SearchResult): string {
    const similar = near ? t('{n} similar', '{n} ähnlich', { n: near }) : '';
    return [completeness(!isNobodysName && !mayGrow && !isBehind), similar]
      .map((part) => part && ` · ${part}`)
      .join('');
  }

  function madeAtOf(account: string): number {
    const copy = app.account(account)?.copy;
    return copy?.readAt ?? copy?.staffReadAt ?? Infinity;
  }

  /** The address was found in a staff directory. A student may have it too, but that is not worth an offer. */
  function isStaffAddress({ account, state }: Coverage): boolean {
    return state === 'names-only' && hasExactHits && !!app.account(account)?.copy.staffReadAt;
  }

  /** If even the best hit lacks a word, that word is more likely an institute than on the server's next page. */
  function needsCopy({ state }: Coverage): boolean {
    return state === 'names-only' || (state === 'more' && !!result?.hits[0]?.leftOut?.length);
  }

  /** The directory that would help, if any. Only the full one has everyone's e-mail address. */
  function missingExtent(coverage: Coverage): 'staff' | 'everyone' | null {
    const account = app.account(coverage.account);
    if (!account || !needsCopy(coverage)) return null;
    if (coverage.isBeingMade && account.keeps !== 'opened') return account.keeps;
    if (result?.query.text.includes('@')) return 'everyone';
    return account.keeps === 'opened' && canListStaff(account.version) ? 'staff' : null;
  }

  function remark(coverage: Coverage): string {
    const { account, problem, lacksPosts, state } = coverage;
    // A problem of the whole account is explained in its banner.
    if (app.account(account)?.problem || isBeingMade(coverage) || isStaffAddress(coverage)) return '';
    if (problem) return explain(problem);
    const extent = missingExtent(coverage);
    if (extent && coverage.isBeingMade) return t('The directory is not finished.', 'Das Verzeichnis ist nicht fertig.');
    if (extent === 'everyone')
      return t('Stud.IP cannot search by e-mail address.', 'Stud.IP sucht nicht nach E-Mail-Adressen.');
    if (extent) return t('Stud.IP searches only names.', 'Stud.IP sucht nur nach Namen.');
    return lacksPosts || state === 'names-only'
      ? t(
          'Not all institutes, rooms and numbers are known.',
          'Nicht alle Einrichtungen, Räume und Nummern sind bekannt.',
        )
      : '';
  }
</script>

<div class="status row small">
  <p class="grow muted clip" role="status">
    {#if search.areMembersUnknown}
      {isWaiting ? completeness() : t('Members unknown', 'Mitglieder unbekannt')}
    {:else if result}<span class:none={result.near && !count}>{lead(result)}</span>{rest(result)}{/if}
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
  {@const extent = missingExtent(coverage)}
  <p class="remark small {coverage.problem ? 'warning' : 'muted'}">
    {app.accounts.length > 1 ? `${app.account(coverage.account)?.name}:` : ''}
    {remark(coverage)}
    {#if extent}<CopyOffer id={coverage.account} {extent} />{/if}
  </p>
{/each}
{#if result && search.problem && !isServerUnavailable(search.problem) && !app.hasBannerFor(search.problem)}
  <p class="remark small warning" role="alert">{explain(search.problem)}</p>
{/if}

<style>
  .status {
    min-height: 28px;
    padding-left: 2px;
  }
  .none {
    color: var(--text);
    font-weight: 650;
  }
  .remark {
    padding: 0 2px 4px;
  }
  .status:not(:has(> :not(p))):has(p:empty) {
    min-height: 2px;
  }
</style>
