<script lang="ts">
  import type { SearchResult } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import EmptyState from '../widgets/EmptyState.svelte';
  import { EyeOff, RefreshCw, SearchX } from '../widgets/icons';
  import { isBeingMade } from './coverage';
  import { search } from './search.svelte';

  const { result }: { result: SearchResult } = $props();
  const isComplete = $derived(result.coverage.every(({ state }) => state === 'complete'));
</script>

{#if search.areMembersUnknown}
  <EmptyState
    icon={EyeOff}
    text={t(
      'Kartei cannot tell who belongs to this institute. Esc searches without this filter.',
      'Kartei kann nicht feststellen, wer zu dieser Einrichtung gehört. Esc sucht ohne diesen Filter.',
    )}
  />
{:else if search.institute || search.permission}
  <EmptyState
    icon={SearchX}
    text={search.institute
      ? t(
          'Nobody found among this institute’s staff. Esc searches everywhere.',
          'Unter den Mitarbeitenden dieser Einrichtung niemand gefunden. Esc sucht überall.',
        )
      : t(
          'Nobody found with this permission. Esc searches everywhere.',
          'Niemand mit dieser Berechtigung gefunden. Esc sucht überall.',
        )}
  />
{:else if result.coverage.some(({ account }) => app.account(account)?.problem)}
  <EmptyState icon={SearchX} text={t('Nobody found in what is stored.', 'Im gespeicherten Stand niemand gefunden.')} />
{:else if result.coverage.some(isBeingMade)}
  <EmptyState
    icon={RefreshCw}
    text={t(
      'The directory is still being made. Hits appear here as soon as they are read.',
      'Das Verzeichnis wird noch angelegt. Treffer erscheinen hier, sobald sie gelesen sind.',
    )}
  />
{:else}
  <EmptyState
    icon={SearchX}
    text={isComplete
      ? t(
          'Nobody found. Try fewer letters or another spelling.',
          'Niemand gefunden. Versuchen Sie weniger Buchstaben oder eine andere Schreibweise.',
        )
      : t('Nobody found so far.', 'Bisher niemand gefunden.')}
  />
{/if}
