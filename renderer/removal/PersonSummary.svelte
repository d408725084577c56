<script lang="ts">
  import type { Person } from '../../electron/contract/people';
  import { roleName } from '../people/roles';

  const { person }: { person: Person } = $props();
</script>

<span class="who">
  <strong>{person.formattedName}</strong>
  <span class="muted small">
    {[person.username, roleName(person.permission), person.email].filter(Boolean).join(' · ')}
  </span>
</span>

<style>
  .who {
    display: grid;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
</style>
