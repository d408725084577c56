<script lang="ts">
  import { phoneLink } from '../../electron/contract/links';
  import type { Membership } from '../../electron/contract/people';
  import { officeNumbersIn } from '../../electron/contract/office-phone';
  import { nationalDigits } from '../../electron/contract/phone';
  import { knownInstitutes } from '../institutes/known-institutes.svelte';
  import { firstNumber, isRoom, roomMates } from '../people/office';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { focusCard } from '../platform/panes';
  import Copyable from '../widgets/Copyable.svelte';
  import { requestHold } from '../widgets/held-requests';
  import { Resource } from '../widgets/resource.svelte';

  const MAX_MATES = 4;

  const { account, id, office }: { account: string; id: string; office: Membership } = $props();
  const isHeld = requestHold('office');
  /** Without a directory, a whole institute is not stored just because one of its people was opened. */
  let wantsMates = $state(false);
  const staff = new Resource<'staff'>(
    () => (isRoom(office.room) ? { account, kind: 'staff', id: office.instituteId } : null),
    { mayAsk: () => wantsMates, kind: 'office' },
  );
  const institute = $derived(knownInstitutes.get(account, office.instituteId));
  const own = $derived(officeNumbersIn(office.phone).map(nationalDigits));
  const instituteNumber = $derived(
    officeNumbersIn(institute?.phone ?? '').find((each) => !own.includes(nationalDigits(each))),
  );
  const mates = $derived(roomMates(staff.data ?? [], office.room, id));
  const isMatesRow = $derived(isRoom(office.room) && (wantsMates || (!staff.value && !staff.loading)) && !mates.length);

  knownInstitutes.follow(() => [account]);
  $effect(() => void (isHeld() || knownInstitutes.update(account)));

  function whyNoMates(): string {
    if (staff.value)
      return t('Nobody else of the institute is in this room.', 'Sonst sitzt niemand der Einrichtung in diesem Raum.');
    return staff.problem
      ? t('Who else is in this room is unknown.', 'Wer sonst in diesem Raum sitzt, ist unbekannt.')
      : t('Asking…', 'Wird abgefragt…');
  }
</script>

{#snippet number(name: string, value: string)}
  {#if value}<span class="number">
      <Copyable label={t('the number of {name}', 'Nummer von {name}', { name })} {value} link={phoneLink(value)} />
    </span>{/if}
{/snippet}

{#if instituteNumber || mates.length || isMatesRow}
  <section id="way-on">
    <h3 class="caption">{own.length ? t('Not in?', 'Nicht erreichbar?') : t('Reach through', 'Erreichbar über')}</h3>
    <ul>
      {#if institute && instituteNumber}
        <li class="way"><span>{institute.name}</span>{@render number(institute.name, instituteNumber)}</li>
      {/if}
      {#each mates.slice(0, MAX_MATES) as { person, phone, room } (person.id)}
        <li class="way">
          <span>
            <button
              class="link"
              onclick={() =>
                navigation.openPerson({ account, person, posts: [{ institute: office.instituteName, room, phone }] })}
            >
              {person.formattedName}
            </button>
            <span class="muted small">{t('in the same room', 'im selben Raum')}</span>
          </span>
          {@render number(person.formattedName, firstNumber(phone))}
        </li>
      {/each}
      {#if mates.length > MAX_MATES}
        <li class="muted small">
          {t('and {n} more in this room', 'und {n} weitere in diesem Raum', { n: mates.length - MAX_MATES })}
        </li>
      {:else if isMatesRow && wantsMates}
        <li class="muted small"><span role="status">{whyNoMates()}</span></li>
      {:else if isMatesRow}
        <li class="screen-only">
          <button class="link small" onclick={() => ((wantsMates = true), focusCard())}>
            {t('Who else is in this room?', 'Wer sitzt noch in diesem Raum?')}
          </button>
        </li>
      {/if}
    </ul>
  </section>
{/if}

<style>
  h3 {
    font-size: 0.86rem;
    font-weight: 500;
  }
  ul {
    display: grid;
    grid-template-columns: auto minmax(max-content, 1fr);
    column-gap: 20px;
  }
  li {
    grid-column: span 2;
  }
  .way {
    display: grid;
    grid-template-columns: subgrid;
    align-items: center;
    min-height: 28px;
  }
  .number {
    font-weight: 550;
    font-variant-numeric: tabular-nums;
  }
</style>
