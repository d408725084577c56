<script lang="ts">
  import type { Person } from '../../electron/contract/people';

  import { roleName } from '../people/roles';

  const { person }: { person: Person } = $props();
</script>

<span>
  <strong>{person.formattedName}</strong>
  <span class="muted small">
    {[person.username, roleName(person.permission), person.email].filter(Boolean).join(' · ')}
  </span>
</span>

<style>
  span {
    overflow-wrap: anywhere;
  }
  strong {
    margin-right: 4px;
    font-weight: 600;
  }
</style>
