<script lang="ts">
  import { isPrivileged, type Membership } from '../../electron/contract/people';
  import Avatar from '../people/Avatar.svelte';
  import Nearness from '../people/Nearness.svelte';
  import ProtectedMark from '../people/ProtectedMark.svelte';
  import { roleName } from '../people/roles';
  import { app } from '../platform/app.svelte';
  import type { Listed } from '../platform/navigation.svelte';
  import InstituteLink from './InstituteLink.svelte';
  import PersonActions from './PersonActions.svelte';

  const { entry, office }: { entry: Listed; office?: Membership } = $props();
  const { account, person, evidence } = $derived(entry);
  const login = $derived(app.account(account));
  const hasPost = $derived(!!office && office.role !== 'user');
  /** A post tells who someone is. Without one, and for those who manage accounts, the username does. */
  const showsUsername = $derived(!hasPost || (!!login && isPrivileged(login)));
</script>

<div class="head">
  <Avatar {person} {account} />
  <div class="who">
    <h2>{person.formattedName} <Nearness {entry} /> <ProtectedMark {entry} /></h2>
    <p class="muted">
      {hasPost ? roleName(office?.role || person.permission, 'institute') : roleName(person.permission)}
      {#if office}· <InstituteLink {account} {office} />{/if}
      {#if showsUsername}· {person.username}{/if}
    </p>
  </div>
  <PersonActions entry={{ account, person, evidence }} />
</div>

<style>
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 16px;
  }
  .who {
    flex: 1 1 190px;
    min-width: 0;
  }
  h2 {
    font-size: 1.45rem;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }
  p :global(.link:not(:hover)) {
    text-decoration: none;
  }
</style>
