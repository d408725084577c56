<script lang="ts">
  import { Lock } from '../widgets/icons';
  import { untrack } from 'svelte';
  import type { Person } from '../../electron/contract/people';
  import type { Evidence } from '../../electron/contract/reasons';
  import Agenda from '../relations/Agenda.svelte';
  import Contacts from '../relations/Contacts.svelte';
  import Conversations from '../relations/Conversations.svelte';
  import CourseList from '../relations/CourseList.svelte';
  import { isPrivate } from '../relations/person-tabs';
  import PrivateNote from '../relations/PrivateNote.svelte';
  import Timeline from '../relations/Timeline.svelte';
  import Timetable from '../relations/Timetable.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation, type PersonTab } from '../platform/navigation.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import Avatar from './Avatar.svelte';
  import PersonActions from './PersonActions.svelte';
  import ProfileView from './ProfileView.svelte';
  import { roleName } from './roles';

  interface Props {
    account: string;
    listed: Person;
    tab: PersonTab;
    evidence?: Evidence;
  }
  const { account, listed, tab, evidence }: Props = $props();
  const VIEWS = {
    courses: CourseList,
    schedule: Timetable,
    events: Agenda,
    contacts: Contacts,
    activities: Timeline,
    conversations: Conversations,
  };
  /** A person is added to "Recent" only after being open this long, so stepping through a list adds nobody. */
  const SEEN_MS = 600;

  const profile = new Resource<'profile'>(() => ({ account, kind: 'profile', id: listed.id }));
  const person = $derived(profile.data ?? listed);
  const allTabs: [PersonTab, string][] = $derived([
    ['profile', t('Profile', 'Profil')],
    ['courses', t('Courses', 'Veranstaltungen')],
    ['schedule', t('Timetable', 'Stundenplan')],
    ['events', t('Calendar', 'Kalender')],
    ['contacts', t('Contacts', 'Kontakte')],
    ['activities', t('Activity', 'Aktivität')],
    ['conversations', t('Blubber', 'Blubber')],
  ]);
  const login = $derived(app.account(account));
  const privateTabs = $derived(allTabs.map(([name]) => name).filter((name) => login && isPrivate(name, person, login)));
  const tabs = $derived(allTabs.filter(([name]) => !privateTabs.includes(name)));
  const current = $derived(privateTabs.includes(tab) ? 'profile' : tab);

  $effect(() => {
    const seen = untrack(() => ({ account, id: listed.id }));
    const timer = setTimeout(() => call('markSeen', seen).catch(() => undefined), SEEN_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="head">
  <Avatar {person} {account} />
  <div class="grow">
    <h2>{person.formattedName}</h2>
    <p class="muted">{roleName(person.permission)} · {person.username}</p>
  </div>
</div>
{#if profile.data?.locked}
  <p class="note warning">
    <Lock size={16} />{t('This account is locked.', 'Dieses Konto ist gesperrt.')}
    {profile.data.lockComment}
  </p>
{/if}
<PersonActions entry={{ account, person, evidence }} />
<Tabs
  label={t('About this person', 'Zu dieser Person')}
  {tabs}
  {current}
  onchange={(next) => navigation.open({ kind: 'person', account, person: listed, evidence, tab: next }, true)}
>
  {#if current === 'profile'}
    <PrivateNote tabs={privateTabs} />
    <ProfileView {account} {person} {profile} />
  {:else}
    {@const View = VIEWS[current]}
    <View {account} id={listed.id} />
  {/if}
</Tabs>

<style>
  .head {
    display: flex;
    align-items: center;
    gap: 16px;
  }
  h2 {
    font-size: 1.45rem;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }
</style>
