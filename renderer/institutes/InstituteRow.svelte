<script lang="ts">
  import type { AccountInstitute } from '../../electron/contract/people';
  import { marked } from '../people/highlight';
  import { firstNumber } from '../people/office';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import AccountTag from '../widgets/AccountTag.svelte';
  import { Building2 } from '../widgets/icons';
  import { Resource } from '../widgets/resource.svelte';

  const { entry, terms }: { entry: AccountInstitute; terms: readonly string[] } = $props();
  const { account, institute } = $derived(entry);
  const staff = new Resource<'staff'>(() => ({ account, kind: 'staff', id: institute.id }), { mayAsk: () => false });
  const n = $derived(new Set(staff.data?.filter(({ role }) => role !== 'user').map(({ person }) => person.id)).size);
</script>

<span class="icon" data-colour={app.account(account)?.colour}><Building2 size={18} /></span>
<div class="grow">
  <div class="name clip" {@attach marked(institute.name, terms)}></div>
  <div class="row">
    <span class="muted small grow clip">
      {n ? t('{n} person|{n} people', '{n} Person|{n} Personen', { n }) : t('Institute', 'Einrichtung')}
    </span>
    {#if app.accounts.length > 1}<AccountTag id={account} />{/if}
    <span class="phone" {@attach marked(firstNumber(institute.phone), terms)}></span>
  </div>
</div>

<style>
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 34px;
    height: 34px;
    border-radius: 9px;
    background: color-mix(in srgb, var(--accent) 14%, var(--surface));
    color: var(--accent);
  }
  .name {
    font-weight: 500;
  }
</style>
