<script lang="ts">
  import { phoneLink } from '../../electron/contract/links';
  import { sortedBy, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import Fact from '../widgets/Fact.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import { roleName } from './roles';

  const { account, id }: { account: string; id: string } = $props();
  const resource = new Resource<'memberships'>(() => ({ account, kind: 'memberships', id }));
</script>

<section class="stack tight">
  <h3>{t('Institutes', 'Einrichtungen')}</h3>
  <Loaded
    {resource}
    inline
    empty={t('No institutes that you can see.', 'Keine Einrichtungen, die Sie sehen können.')}
    withheld={t(
      'Stud.IP does not show you this person’s institutes.',
      'Stud.IP zeigt Ihnen die Einrichtungen dieser Person nicht.',
    )}
  >
    {#snippet children(memberships)}
      <ul>
        {#each sortedBy(memberships, (each) => each.instituteName) as membership, index (index)}
          {@const title = membership.instituteName || t('Institute without a name', 'Einrichtung ohne Namen')}
          <li class="card">
            <div class="row wrap">
              <button
                class="link"
                onclick={() => navigation.open({ kind: 'institute', account, id: membership.instituteId, title })}
              >
                {title}
              </button>
              <span class="pill muted">{roleName(membership.role, 'institute')}</span>
            </div>
            <dl>
              <Fact label={t('Phone', 'Telefon')} value={membership.phone} link={phoneLink(membership.phone)} />
              <Fact label={t('Room', 'Raum')} value={membership.room} />
              <Fact label={t('Office hours', 'Sprechzeiten')} value={membership.officeHours} />
              <Fact label={t('Fax', 'Fax')} value={membership.fax} />
            </dl>
          </li>
        {/each}
      </ul>
    {/snippet}
  </Loaded>
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(360px, 100%), 1fr));
    gap: 8px;
  }
  li {
    padding: 9px 14px;
  }
  .link {
    font-weight: 600;
  }
</style>
