<script lang="ts">
  import { untrack } from 'svelte';
  import { webLink } from '../../electron/contract/links';
  import { canTeach, isPrivileged } from '../../electron/contract/people';
  import { officesOf } from '../people/office';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t, translate } from '../platform/language';
  import { navigation, type Listed, type PersonTab } from '../platform/navigation.svelte';
  import Agenda from '../relations/Agenda.svelte';
  import Contacts from '../relations/Contacts.svelte';
  import Conversations from '../relations/Conversations.svelte';
  import CourseList from '../relations/CourseList.svelte';
  import OfficeHours from '../relations/OfficeHours.svelte';
  import { isAlwaysEmpty, isPrivate, TAB_NAMES } from '../relations/person-tabs';
  import Teaching from '../relations/Teaching.svelte';
  import Timeline from '../relations/Timeline.svelte';
  import Timetable from '../relations/Timetable.svelte';
  import Fact from '../widgets/Fact.svelte';
  import { EyeOff } from '../widgets/icons';
  import { isWithheld, Resource } from '../widgets/resource.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import AccountDetails from './AccountDetails.svelte';
  import Contact from './Contact.svelte';
  import FurtherPosts from './FurtherPosts.svelte';
  import Gaps from './Gaps.svelte';
  import MatchesElsewhere from './MatchesElsewhere.svelte';
  import PersonHead from './PersonHead.svelte';
  import PrivateContact from './PrivateContact.svelte';
  import { SignInState } from './sign-in-state.svelte';
  import SignInStatus from './SignInStatus.svelte';
  import WayOn from './WayOn.svelte';

  /** The card is made anew for each person. `isOpened` is false while it is only shown in passing. */
  const { entry, tab, isOpened }: { entry: Listed; tab: PersonTab; isOpened: boolean } = $props();
  const VIEWS = {
    courses: CourseList,
    schedule: Timetable,
    events: Agenda,
    contacts: Contacts,
    activities: Timeline,
    conversations: Conversations,
  };
  const { account, id } = untrack(() => ({ account: entry.account, id: entry.person.id }));
  const login = $derived(app.account(account));
  const isSelf = $derived(login?.userId === id);
  const isManager = $derived(!!login && isPrivileged(login));

  const profile = new Resource<'profile'>(() => ({ account, kind: 'profile', id }));
  const person = $derived(profile.data ?? entry.person);
  const memberships = new Resource<'memberships'>(() => ({ account, kind: 'memberships', id }), { kind: 'office' });
  const officeHours = new Resource<'officeHours'>(() => ({ account, kind: 'officeHours', id }));
  const teaching = new Resource<'teaching'>(() => (canTeach(person) ? { account, kind: 'teaching', id } : null));
  const chats = new Resource<'conversations'>(() => (isSelf ? null : { account, kind: 'conversations', id }), {
    mayAsk: () => profile.isFresh || !!profile.problem,
  });
  const signIn = new SignInState({ account, id }, profile);

  const offices = $derived(officesOf(memberships.data, entry.posts));
  const [lead] = $derived(offices);
  const isHidden = $derived(!!profile.problem && isWithheld(profile.problem));
  const parts = $derived(
    [
      { name: t('profile', 'Profil'), resource: profile },
      { name: t('institutes', 'Einrichtungen'), resource: memberships },
      // An installation can let anyone offer office hours, but only with lecturers is their absence worth a word.
      ...(canTeach(person)
        ? [
            { name: t('bookable office hours', 'buchbare Sprechstunden'), resource: officeHours },
            { name: t('teaching', 'Lehre'), resource: teaching },
          ]
        : []),
    ].map(({ name, resource: { problem, value, loading } }) => ({ name, problem, value, loading })),
  );

  const allTabs = Object.keys(TAB_NAMES) as PersonTab[];
  const privateTabs = $derived(allTabs.filter((name) => login && isPrivate(name, person, login)));
  const hasContent = (name: PersonTab): boolean =>
    name === 'conversations' ? isSelf || name === tab || !!chats.data?.length : !isAlwaysEmpty(name, person);
  const tabs = $derived(allTabs.filter((name) => !privateTabs.includes(name) && hasContent(name)));
  const current = $derived(tabs.includes(tab) ? tab : 'profile');
  const isRecent = $derived(isOpened && !isSelf);

  $effect(() => {
    if (isRecent) call('markSeen', { account, id }).catch(() => undefined);
  });
</script>

<div class="stack" aria-busy={signIn.isLoading || parts.some(({ loading }) => loading) || undefined}>
  <PersonHead entry={{ ...entry, person }} office={lead} />
  {#if login && isManager}<SignInStatus {login} {person} {signIn} />{/if}
  {#if isHidden && login?.permission !== 'admin'}
    <p class="note muted">
      <EyeOff size={16} />
      {t(
        'Stud.IP does not show you this profile: the person may be hidden, locked or deleted. This is what its lists said.',
        'Stud.IP zeigt Ihnen dieses Profil nicht: Die Person kann unsichtbar, gesperrt oder gelöscht sein. Diese Angaben stammen aus seinen Listen.',
      )}
    </p>
  {/if}
  <Contact {person} {offices} />
  {#if lead?.instituteId && lead.role !== 'user'}<WayOn {account} {id} office={lead} />{/if}
  {#if !isHidden}<Gaps {parts} />{/if}
  <Tabs
    label={t('About this person', 'Zu dieser Person')}
    tabs={tabs.map((name) => [name, translate(TAB_NAMES[name])])}
    {current}
    onchange={(next) => navigation.open({ ...entry, kind: 'person', tab: next }, true)}
  >
    {#if current === 'profile'}
      <div class="offers">
        <FurtherPosts {account} offices={offices.slice(1)} />
        {#if officeHours.data}<OfficeHours hours={officeHours.data} />{/if}
        {#if teaching.data?.length}<Teaching {account} semesters={teaching.data} />{/if}
      </div>
      {#if profile.data?.homepage || lead?.fax}
        {@const homepage = profile.data?.homepage ?? ''}
        <dl>
          <Fact label={t('Homepage', 'Homepage')} value={homepage} link={webLink(homepage)} />
          <Fact label={t('Fax', 'Fax')} value={lead?.fax ?? ''} />
        </dl>
      {/if}
      <MatchesElsewhere {account} {person} />
      <div>
        <AccountDetails
          {person}
          signIn={isManager ? {} : signIn.facts}
          withheld={privateTabs.map((name) => translate(TAB_NAMES[name]))}
        />
        <PrivateContact profile={profile.data} {offices} />
      </div>
    {:else}
      {@const View = VIEWS[current]}
      <View {account} {id} />
    {/if}
  </Tabs>
</div>

<style>
  .offers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
    gap: 14px 20px;
  }
  .offers:not(:global(:has(section))) {
    display: none;
  }
</style>
