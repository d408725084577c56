<script lang="ts">
  import { phoneLink } from '../../electron/contract/links';
  import type { StaffMember } from '../../electron/contract/people';
  import { showPersonMenu } from '../people/actions';
  import { inNameOrder } from '../people/name-order';
  import { phoneBookName, roleName } from '../people/roles';
  import { app } from '../platform/app.svelte';
  import { openLink } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';

  const { account, members }: { account: string; members: StaffMember[] } = $props();
  const sorted = $derived(inNameOrder(members, ({ person }) => person, app.language));
</script>

<div class="scroll-x">
  <table>
    <thead>
      <tr>
        <th>{t('Name', 'Name')}</th><th>{t('Phone', 'Telefon')}</th><th>{t('Room', 'Raum')}</th><th>
          {t('Office hours', 'Sprechzeiten')}
        </th>
      </tr>
    </thead>
    <tbody>
      {#each sorted as { person, role, phone, room, officeHours }, index (index)}
        {@const link = phoneLink(phone)}
        <tr oncontextmenu={(event) => showPersonMenu(event, { account, person })}>
          <th scope="row">
            <button class="link" onclick={() => navigation.openPerson({ account, person })}>
              {phoneBookName(person)}
            </button>
            <div class="muted small">
              {[person.namePrefix, roleName(role, 'institute')].filter(Boolean).join(' · ')}
            </div>
          </th>
          <td>
            {#if link}<button class="link phone" onclick={() => openLink(link)}>{phone}</button>{:else}{phone}{/if}
          </td>
          <td>{room}</td>
          <td class="lines">{officeHours}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  th:first-child {
    min-width: 130px;
    padding-left: 0;
  }
  tbody :is(th, td) {
    padding-block: 4px;
  }
  @media print, (min-width: 1200px) {
    th:nth-child(3) {
      min-width: 150px;
    }
  }
  th .link {
    font-weight: 550;
  }
  .phone {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  @media print {
    .link {
      min-height: 0;
      color: inherit;
    }
    tbody :is(th, td) {
      padding-block: 2px;
    }
  }
</style>
