<script lang="ts">
  import type { Person, Profile } from '../../electron/contract/people';
  import { roleName } from '../people/roles';
  import { app } from '../platform/app.svelte';
  import { formatDate, formatList, t } from '../platform/language';
  import Fact from '../widgets/Fact.svelte';
  import { methodName, type SignInFacts } from '../../electron/contract/sign-in-facts';
  import { dayOrNever } from './sign-in-state.svelte';

  interface Props {
    person: Person & Partial<Profile>;
    /** What the top of the card does not show. */
    signIn: SignInFacts;
    /** The tabs that Stud.IP refuses to this login. */
    withheld: string[];
  }
  const { person, signIn, withheld }: Props = $props();
  let open = $state(false);
</script>

<details bind:open>
  <summary>{t('Account', 'Konto')}</summary>
  {#if open}
    <dl>
      <Fact label={t('Username', 'Nutzername')} value={person.username} />
      <Fact label={t('Title', 'Titel')} value={person.namePrefix} />
      <Fact label={t('Given name', 'Vorname')} value={person.givenName} />
      <Fact label={t('Family name', 'Nachname')} value={person.familyName} />
      <Fact label={t('Suffix', 'Namenszusatz')} value={person.nameSuffix} />
      <Fact
        label={t('Permission', 'Berechtigung')}
        value={person.permission && `${roleName(person.permission)} (${person.permission})`}
      />
      <Fact label={t('Matriculation no.', 'Matrikelnummer')} value={person.matriculationNumber ?? ''} />
      <Fact label={t('Sign-in method', 'Anmeldeverfahren')} value={methodName(signIn.method, app.language)} />
      <Fact label={t('Last web sign-in', 'Letzte Web-Anmeldung')} value={dayOrNever(signIn.lastSignIn)} />
      <Fact label={t('Expires', 'Läuft ab')} value={dayOrNever(signIn.expiresAt)} />
      <Fact label={t('Created', 'Angelegt')} value={formatDate(person.createdAt ?? '', { dateStyle: 'medium' })} />
      <Fact label={t('Id', 'ID')} value={person.id} />
    </dl>
    {#if withheld.length}
      <p class="muted small">
        {t('Private in Stud.IP: {list}.', 'In Stud.IP privat: {list}.', { list: formatList(withheld) })}
      </p>
    {/if}
  {/if}
</details>
