<script lang="ts">
  import { fold } from '../../electron/contract/spelling';
  import { isNear } from '../../electron/contract/views';
  import { institutesNamed } from '../institutes/find';
  import { knownInstitutes } from '../institutes/known-institutes.svelte';
  import { app } from '../platform/app.svelte';
  import type { Listed } from '../platform/navigation.svelte';
  import { t } from '../platform/language';

  const { entry }: { entry: Listed } = $props();
  const { account, match, leftOut, posts } = $derived(entry);

  /** Without a directory, someone may well be at the institute that was typed. */
  function isInstituteUnknown(words: string[]): boolean {
    const { readAt, staffReadAt } = app.account(account)?.copy ?? {};
    if (posts?.length || readAt || staffReadAt) return false;
    return institutesNamed(knownInstitutes.of([account]), words.map(fold)).length > 0;
  }

  function nearness(): string {
    if (leftOut && isInstituteUnknown(leftOut)) return t('institute unknown', 'Einrichtung unbekannt');
    if (leftOut) return t('without “{words}”', 'ohne „{words}“', { words: leftOut.join(' ') });
    if (match === 'short-form') return t('short form', 'Kurzform');
    return match === 'typo' ? t('similar', 'ähnlich') : t('sounds alike', 'klingt ähnlich');
  }
</script>

{#if isNear(match)}<span class="pill warning clip">{nearness()}</span>{/if}

<style>
  span {
    padding-block: 0;
    line-height: 1.35;
    letter-spacing: 0;
    vertical-align: middle;
  }
</style>
