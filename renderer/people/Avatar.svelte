<script lang="ts">
  import { Check } from '../widgets/icons';
  import { requestHold } from '../widgets/held-requests';
  import type { Person } from '../../electron/contract/people';

  interface Props {
    person: Person;
    /** With the account, the picture is fetched. Lists show initials, so scrolling sends nothing. */
    account?: string;
    checked?: boolean;
  }
  const { person, account, checked }: Props = $props();
  const isHeld = requestHold();
  const source = $derived(
    account &&
      !isHeld() &&
      person.avatar &&
      `kartei://app/avatar/${account}/${encodeURIComponent(person.id)}?${encodeURIComponent(person.avatar)}`,
  );
  const initials = $derived(
    [person.givenName, person.familyName]
      .map((name) => /\p{L}/u.exec(name)?.[0] ?? '')
      .join('')
      .toUpperCase(),
  );
  let failed = $state('');
</script>

<span class="avatar" class:large={account} class:checked aria-hidden="true">
  {#if checked}
    <Check size={17} strokeWidth={2.6} />
  {:else if source && source !== failed}
    <img src={source} alt="" onerror={() => (failed = source)} />
  {:else}
    {initials}
  {/if}
</span>

<style>
  .avatar {
    display: grid;
    flex: none;
    place-items: center;
    width: 34px;
    height: 34px;
    overflow: hidden;
    border-radius: 50%;
    background: color-mix(in srgb, var(--accent) 14%, var(--surface));
    color: var(--accent);
    font-size: 0.86rem;
    font-weight: 600;
    white-space: nowrap;
    user-select: none;
  }
  .large {
    width: 68px;
    height: 68px;
    font-size: 1.6rem;
  }
  .checked {
    background: var(--accent);
    color: var(--on-accent);
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
</style>
