<script lang="ts" module>
  import { MediaQuery } from 'svelte/reactivity';

  const isTight = new MediaQuery('(min-width: 701px) and (max-width: 1200px), (max-width: 460px)');
</script>

<script lang="ts">
  import { isNear } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import type { Listed } from '../platform/navigation.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Avatar from './Avatar.svelte';
  import { marked } from './highlight';
  import LockMark from './LockMark.svelte';
  import Nearness from './Nearness.svelte';
  import { roleName } from './roles';
  import { identityLine, placeLine, rowNumber, termsBeyondName } from './row-lines';
  import { selection } from './selection.svelte';

  interface Props {
    entry: Listed;
    terms: readonly string[];
    hasLookAlike: boolean;
  }
  const { entry, terms, hasLookAlike }: Props = $props();
  const { person, match } = $derived(entry);
  const elsewhere = $derived(termsBeyondName(person, terms));
  const second = $derived(placeLine(entry) || roleName(person.permission));
  const third = $derived(identityLine(entry, elsewhere, hasLookAlike));
  const number = $derived(rowNumber(entry));
  /** About how many letters the first line holds beside the number. */
  const room = $derived((isTight.current ? 27 : 34) - number.length);
  /** Long titles would push the family name out of the row. */
  const isTooLong = $derived(person.formattedName.length > room);
  const name = $derived((isTooLong && `${person.givenName} ${person.familyName}`.trim()) || person.formattedName);
  const isNumberBelow = $derived(!!number && name.length > room);
</script>

{#snippet phone()}<span class="phone" {@attach marked(number, elsewhere)}></span>{/snippet}

<span data-tick data-colour={app.account(entry.account)?.colour} title={t('Select', 'Auswählen')}>
  <Avatar {person} checked={selection.has(entry)} />
</span>
<div class="grow">
  <div class="row">
    <span class="name grow clip" {@attach marked(name, terms)}></span>
    {#if number && !isNumberBelow}{@render phone()}{/if}
  </div>
  <div class="row">
    <span class="second muted small grow clip" {@attach marked(second, entry.posts?.length ? elsewhere : [])}></span>
    {#if app.accounts.length > 1}<AccountTag id={entry.account} />{/if}
  </div>
  {#if third || isNumberBelow || isNear(match) || person.locked}
    <div class="row">
      <LockMark {person} />
      <Nearness {entry} />
      <span class="second muted small grow clip" {@attach marked(third, elsewhere)}></span>
      {#if isNumberBelow}{@render phone()}{/if}
    </div>
  {/if}
</div>

<style>
  .name {
    font-weight: 500;
  }
  .row > :global(.pill) {
    flex: 0 1 auto;
    padding-block: 0;
    line-height: 1.35;
  }
  .second {
    line-height: 1.3;
  }
  [data-tick] {
    border-radius: 50%;
    cursor: pointer;
  }
  [data-tick]:hover {
    box-shadow: 0 0 0 2px var(--accent);
  }
  :is(.second, .phone) :global(mark) {
    color: var(--text);
    font-weight: 650;
    text-decoration: none;
  }
</style>
