<script lang="ts">
  import type { Person } from '../../electron/contract/people';
  import { navigation, type Listed } from '../platform/navigation.svelte';
  import LockMark from './LockMark.svelte';
  import ProtectedMark from './ProtectedMark.svelte';
  import { roleName } from './roles';

  interface Props {
    person: Person;
    /** What a click on the name opens. Without it the name is plain text. */
    entry?: Listed | null;
    isGone?: boolean;
    /** In place of the role and the address. */
    facts?: string[];
    /** Not where the row says it anyway. */
    marksProtected?: boolean;
  }
  const { person, entry, isGone, facts, marksProtected = true }: Props = $props();
  /** Nearly everyone is an `autor`, so only another permission is worth the room. */
  const usual = $derived([person.permission !== 'autor' && roleName(person.permission), person.email]);
  const line = $derived([person.username, ...(facts ?? usual)].filter(Boolean).join(' · '));
</script>

{#if isGone}<s class="muted">{person.formattedName}</s>
{:else if entry}<button class="link" onclick={() => navigation.openPerson(entry)}>{person.formattedName}</button>
{:else}{person.formattedName}{/if}
{#if !isGone}<LockMark {person} />{/if}
{#if entry && marksProtected}<ProtectedMark {entry} />{/if}
<p class="muted small" class:clip={!facts} title={facts ? undefined : line}>{line}</p>

<style>
  .link {
    font-weight: 500;
  }
</style>
