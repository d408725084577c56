<script lang="ts" module>
  import { MediaQuery } from 'svelte/reactivity';

  const isNarrow = new MediaQuery('max-width: 1200px');
</script>

<script lang="ts">
  import type { AccountPerson } from '../../electron/contract/people';
  import { isNear, type Match } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Avatar from './Avatar.svelte';
  import { marked } from './highlight';
  import { selection } from './selection.svelte';

  const { entry, terms }: { entry: AccountPerson & { match?: Match }; terms: readonly string[] } = $props();
  const { person, match } = $derived(entry);
  /** Long titles would push the family name out of the row. */
  const isTooLong = $derived(person.formattedName.length > (isNarrow.current ? 20 : 32));
  const name = $derived((isTooLong && `${person.givenName} ${person.familyName}`.trim()) || person.formattedName);
</script>

<span data-tick data-colour={app.account(entry.account)?.colour} title={t('Select', 'Auswählen')}>
  <Avatar {person} checked={selection.has(entry)} />
</span>
<div class="grow">
  <div class="row">
    <span class="name grow clip" {@attach marked(name, terms)}></span>
    {#if isNear(match)}
      <span class="pill warning">
        {match === 'typo' ? t('similar', 'ähnlich') : t('sounds alike', 'klingt ähnlich')}
      </span>
    {/if}
    {#if app.accounts.length > 1}<AccountTag id={entry.account} />{/if}
  </div>
  <div
    class="second muted small clip"
    {@attach marked([person.username, person.email].filter(Boolean).join(' · '), terms)}
  ></div>
</div>

<style>
  .name {
    font-weight: 500;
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
