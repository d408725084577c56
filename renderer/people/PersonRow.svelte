<script lang="ts" module>
  import { MediaQuery } from 'svelte/reactivity';

  const isNarrow = new MediaQuery('max-width: 1200px');
</script>

<script lang="ts">
  import type { PersonWithPosts } from '../../electron/contract/people';
  import { isNear, type Hit } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Avatar from './Avatar.svelte';
  import { marked } from './highlight';
  import LockMark from './LockMark.svelte';
  import { contactLine, roleLine, termsBeyondName } from './row-lines';
  import { selection } from './selection.svelte';

  interface Props {
    entry: PersonWithPosts & Partial<Hit>;
    terms: readonly string[];
    /** In place of the usual two under the name. */
    lines?: [string, string];
  }
  const { entry, terms, lines }: Props = $props();
  const { person, match, leftOut } = $derived(entry);
  const post = $derived(entry.posts?.[0]);
  const elsewhere = $derived(termsBeyondName(person, terms));
  const [second, third] = $derived(lines ?? [roleLine(person, entry.posts), contactLine(person, post, elsewhere)]);
  /** Long titles would push the family name out of the row. */
  const isTooLong = $derived(person.formattedName.length > (isNarrow.current ? 20 : 32));
  const name = $derived((isTooLong && `${person.givenName} ${person.familyName}`.trim()) || person.formattedName);

  function nearness(): string {
    if (leftOut) return t('without “{words}”', 'ohne „{words}“', { words: leftOut.join(' ') });
    if (match === 'short-form') return t('short form', 'Kurzform');
    return match === 'typo' ? t('similar', 'ähnlich') : t('sounds alike', 'klingt ähnlich');
  }
</script>

<span data-tick data-colour={app.account(entry.account)?.colour} title={t('Select', 'Auswählen')}>
  <Avatar {person} checked={selection.has(entry)} />
</span>
<div class="grow">
  <div class="row">
    <span class="name grow clip" {@attach marked(name, terms)}></span>
    {#if app.accounts.length > 1}<AccountTag id={entry.account} />{/if}
  </div>
  <div class="second small clip" {@attach marked(second, post ? elsewhere : [])}></div>
  <div class="row">
    <div class="second muted small grow clip" {@attach marked(third, elsewhere)}></div>
    <LockMark {person} />
    {#if isNear(match)}<span class="pill warning clip">{nearness()}</span>{/if}
  </div>
</div>

<style>
  .name {
    font-weight: 500;
  }
  .pill {
    max-width: 55%;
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
  .second :global(mark) {
    font-weight: 600;
    text-decoration: none;
  }
</style>
