<script lang="ts">
  import { untrack } from 'svelte';
  import { isPrivileged, type AccountPerson } from '../../electron/contract/people';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import { Resource } from '../widgets/resource.svelte';
  import { hasExpired, methodName, type SignInFacts } from '../../electron/contract/sign-in-facts';
  import { dayOrNever, SignInState } from './sign-in-state.svelte';

  /** The rows are made anew when the columns change. */
  const { columns }: { columns: AccountPerson[] } = $props();
  const states = untrack(() => columns).map(({ account, person: { id } }) => {
    const login = app.account(account);
    if (!login || !isPrivileged(login)) return null;
    return new SignInState({ account, id }, new Resource<'profile'>(() => ({ account, kind: 'profile', id })));
  });

  interface Row {
    label: string;
    /** Empty where it is unknown. */
    textOf(facts: SignInFacts): string;
    isObstacle?(facts: SignInFacts): boolean;
  }
  const rows: Row[] = $derived([
    {
      label: t('Locked', 'Gesperrt'),
      textOf: ({ locked }) =>
        locked === 'perhaps'
          ? t('locked or invisible', 'gesperrt oder unsichtbar')
          : locked === undefined
            ? ''
            : locked
              ? t('yes', 'ja')
              : t('no', 'nein'),
      isObstacle: ({ locked }) => !!locked,
    },
    {
      label: t('Expires', 'Läuft ab'),
      textOf: (facts) =>
        hasExpired(facts)
          ? t('expired {day}', 'abgelaufen am {day}', { day: dayOrNever(facts.expiresAt) })
          : dayOrNever(facts.expiresAt),
      isObstacle: hasExpired,
    },
    {
      label: t('Sign-in method', 'Anmeldeverfahren'),
      textOf: ({ method }) => methodName(method, app.language),
      isObstacle: ({ method }) => method === '',
    },
    { label: t('Last web sign-in', 'Letzte Web-Anmeldung'), textOf: ({ lastSignIn }) => dayOrNever(lastSignIn) },
  ]);
</script>

{#each states.some(Boolean) ? rows : [] as { label, textOf, isObstacle } (label)}
  <tr>
    <th scope="row" class="muted">{label}</th>
    {#each states as state, index (index)}
      {@const facts = state?.facts ?? {}}
      {@const value = textOf(facts)}
      <td class:muted={!value} class:danger={isObstacle?.(facts)} aria-busy={state?.isLoading || undefined}>
        {value || (state?.isLoading ? '…' : t('unknown', 'unbekannt'))}
      </td>
    {/each}
  </tr>
{/each}

<style>
  th {
    white-space: nowrap;
  }
  .danger {
    font-weight: 600;
  }
</style>
