<script lang="ts">
  import type { Membership } from '../../electron/contract/people';
  import { roleName } from '../people/roles';
  import { t } from '../platform/language';
  import PhoneNumbers from '../widgets/PhoneNumbers.svelte';
  import InstituteLink from './InstituteLink.svelte';

  const { account, offices }: { account: string; offices: Membership[] } = $props();
</script>

{#if offices.length}
  <section class="stack tight" aria-labelledby="further-posts">
    <h3 id="further-posts">{t('Further institutes', 'Weitere Einrichtungen')}</h3>
    <ul>
      {#each offices as office, index (index)}
        <li>
          <InstituteLink {account} {office} />
          <span class="muted small">{roleName(office.role, 'institute')}</span>
          <div class="facts">
            {#if office.phone}<PhoneNumbers label={t('Office phone', 'Diensttelefon')} field={office.phone} />{/if}
            <span class="lines">{[office.room, office.officeHours].filter(Boolean).join(' · ')}</span>
          </div>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  li + li {
    margin-top: 6px;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 4px;
  }
</style>
