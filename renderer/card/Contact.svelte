<script lang="ts">
  import { mailLink } from '../../electron/contract/links';
  import type { Membership, Person } from '../../electron/contract/people';
  import { officeWithNumber } from '../people/office';
  import { t } from '../platform/language';
  import Copyable from '../widgets/Copyable.svelte';
  import PhoneNumbers from '../widgets/PhoneNumbers.svelte';

  const { person, offices }: { person: Person; offices: Membership[] } = $props();
  const [lead] = $derived(offices);
  const reached = $derived(officeWithNumber(offices));
</script>

<dl id="contact">
  {#if reached}
    {@const label = t('Office phone', 'Diensttelefon')}
    <div>
      <dt class="caption">{reached === lead ? label : `${label} · ${reached.instituteName}`}</dt>
      <dd class="headline numbers"><PhoneNumbers {label} field={reached.phone} /></dd>
    </div>
  {/if}
  {#if lead?.room}
    {@const label = t('Room', 'Raum')}
    <div>
      <dt class="caption">{label}</dt>
      <dd class={lead.room.length > 12 ? 'large' : 'headline'}><Copyable {label} value={lead.room} /></dd>
    </div>
  {/if}
  {#if lead?.officeHours}
    {@const label = t('Office hours', 'Sprechzeiten')}
    <div>
      <dt class="caption">{label}</dt>
      <dd class:large={lead.officeHours.length <= 60}><Copyable {label} value={lead.officeHours} /></dd>
    </div>
  {/if}
  {#if person.email}
    {@const label = t('E-mail', 'E-Mail')}
    <div class="mail">
      <dt class="caption">{label}</dt>
      <dd class="large"><Copyable {label} value={person.email} link={mailLink(person.email)} /></dd>
    </div>
  {/if}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 6px;
    padding: 14px 8px 12px 18px;
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent) 6%, var(--surface));
  }
  dl:not(:has(dt)) {
    display: none;
  }
  div {
    max-width: 100%;
  }
  dt {
    font-weight: 500;
  }
  .large {
    font-size: 1.18rem;
    font-weight: 500;
    line-height: 28px;
  }
  .mail {
    flex-basis: 100%;
  }
  .numbers {
    display: grid;
  }
</style>
