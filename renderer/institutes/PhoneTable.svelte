<script lang="ts">
  import { phoneLink } from '../../electron/contract/links';
  import type { StaffMember } from '../../electron/contract/people';
  import { firstNumber } from '../people/office';
  import { showPersonMenu } from '../people/actions';
  import { phoneBookName } from '../people/roles';
  import { openLink } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';

  /** A longer text is a remark and not a number or a room, so it may be broken. */
  const MAX_UNBROKEN = 20;
  /** Where there is room, a name or a phone field up to this length stays on its line, and the office hours give way. */
  const MAX_ONE_LINE = 28;

  const { account, institute, lines }: { account: string; institute: string; lines: StaffMember[] } = $props();
  const hasPhones = $derived(lines.some(({ phone }) => phone));
  const hasRooms = $derived(lines.some(({ room }) => room));
  const hasHours = $derived(lines.some(({ officeHours }) => officeHours));
</script>

{#snippet unbroken(text: string)}
  {#each text.split(/(?<=[,;]\s|\n)/) as piece, index (index)}
    <span class:whole={piece.length <= MAX_UNBROKEN}>{piece.trim()}</span>{piece.slice(piece.trimEnd().length)}
  {/each}
{/snippet}

<div class="scroll-x">
  <table>
    <thead>
      <tr>
        <th>{t('Name', 'Name')}</th>
        {#if hasPhones}<th>{t('Phone', 'Telefon')}</th>{/if}
        {#if hasRooms}<th>{t('Room', 'Raum')}</th>{/if}
        {#if hasHours}<th class="hours">{t('Office hours', 'Sprechzeiten')}</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each lines as { person, phone, room, officeHours } (person.id)}
        {@const link = phoneLink(firstNumber(phone))}
        {@const entry = { account, person, posts: [{ institute, room, phone }] }}
        <tr oncontextmenu={(event) => showPersonMenu(event, entry)}>
          <th scope="row" class:short={(phoneBookName(person) + person.namePrefix).length <= MAX_ONE_LINE}>
            <button class="link name" onclick={() => navigation.openPerson(entry)}>
              {phoneBookName(person)}
            </button>
            {#if person.namePrefix}<span class="title muted small">{person.namePrefix}</span>{/if}
          </th>
          {#if hasPhones}
            <td class="phone" class:short={phone.length <= MAX_ONE_LINE}>
              {#if link}
                <button class="link" onclick={() => openLink(link)}>{@render unbroken(phone)}</button>
              {:else}
                {@render unbroken(phone)}
              {/if}
            </td>
          {/if}
          {#if hasRooms}<td class:short={room.length <= MAX_UNBROKEN}>{@render unbroken(room)}</td>{/if}
          {#if hasHours}<td class="hours muted small" title={officeHours}>{officeHours}</td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroll-x {
    container-type: inline-size;
    /* Room for the focus ring of the first column. */
    margin-inline: -3px;
    padding-inline: 3px;
  }
  th,
  td {
    padding: 4px 14px 4px 0;
    overflow-wrap: break-word;
  }
  tr > :last-child {
    padding-right: 0;
  }
  .link {
    baseline-source: first;
    white-space: inherit;
  }
  .name {
    color: inherit;
    font-weight: 550;
    overflow-wrap: break-word;
  }
  .title {
    display: inline-block;
    margin-left: 2px;
  }
  .phone {
    font-variant-numeric: tabular-nums;
  }
  .whole {
    white-space: nowrap;
  }
  @container (width > 560px) {
    .short {
      white-space: nowrap;
    }
  }
  /* A narrow pane keeps to one line per person. Titles and hours are on the person's card, and on paper. */
  @media screen {
    .hours {
      width: 30%;
      max-width: 0;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    @container (width <= 720px) {
      .title {
        display: none;
      }
    }
    @container (width <= 560px) {
      .hours {
        display: none;
      }
    }
    @container (width <= 460px) {
      tbody {
        font-size: 0.92rem;
      }
      .name {
        font-weight: 500;
      }
      /* As narrow as its numbers, which leaves the rest to the names. */
      .phone:has(.whole) {
        width: 1px;
      }
      th,
      td {
        padding-right: 10px;
      }
    }
  }
  @media print {
    tbody {
      font-size: 0.95rem;
    }
    .link {
      min-height: 0;
      color: inherit;
      text-decoration: none;
      outline: 0;
    }
    th,
    td {
      padding-block: 2px;
      line-height: 1.35;
      vertical-align: middle;
    }
    thead th {
      border-color: var(--text);
      color: inherit;
    }
  }
</style>
