<script lang="ts">
  import { LIKENESS_LABELS, type AccountsOfPerson, type Counterpart } from '../../electron/contract/elsewhere';
  import type { Text } from '../../electron/contract/language';
  import { COMPARED_FIELDS, shownValue, type ComparedField, type Person } from '../../electron/contract/people';
  import { app } from '../platform/app.svelte';
  import { explain, t, translate } from '../platform/language';
  import { keyOf, navigation } from '../platform/navigation.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import SignInRows from './SignInRows.svelte';
  import { roleName } from '../people/roles';

  const { answer, checkedAt }: { answer: AccountsOfPerson; checkedAt: string } = $props();
  type Field = Exclude<ComparedField, 'locked'>;
  const LABELS: Record<Field, Text> = {
    name: ['Name', 'Name'],
    username: ['Username', 'Nutzername'],
    email: ['E-mail', 'E-Mail'],
    permission: ['Permission', 'Berechtigung'],
  };
  const elsewhere = $derived(answer.elsewhere.filter(({ account }) => app.account(account)));
  const columns: (Omit<Counterpart, 'likeness'> & Partial<Counterpart> & { account: string })[] = $derived([
    { account: answer.account, person: answer.person, differences: [] },
    ...elsewhere.flatMap(({ account, matches }) => matches.map((match) => ({ account, ...match }))),
  ]);
  /** Changes with each check, so that the servers are asked again. */
  const columnsKey = $derived(checkedAt + columns.map(keyOf).join());
  const fields = COMPARED_FIELDS.filter((field) => field !== 'locked');

  /** Empty where the server does not tell. */
  function valueOf(person: Person, field: Field): string {
    if (field === 'permission') return roleName(person.permission);
    return shownValue(person, field);
  }
</script>

{#if columns.length > 1}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <div class="card scroll-x" tabindex="0" role="group" aria-label={t('Accounts side by side', 'Konten nebeneinander')}>
    <table>
      <thead>
        <tr>
          <td></td>
          {#each columns as column (keyOf(column))}
            <th scope="col">
              <AccountTag id={column.account} />
              <span class="likeness" class:warning={column.likeness === 'possible'}>
                {column.likeness ? translate(LIKENESS_LABELS[column.likeness]) : t('This account', 'Dieses Konto')}
              </span>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each fields as field (field)}
          <tr>
            <th scope="row" class="muted">{translate(LABELS[field])}</th>
            {#each columns as column (keyOf(column))}
              {@const value = valueOf(column.person, field)}
              {@const differs = column.differences.includes(field)}
              <td class:differs data-colour={app.account(column.account)?.colour}>
                {#if differs}<span class="warning" role="img" aria-label={t('differs:', 'weicht ab:')}>≠</span>{/if}
                {#if field === 'name' && column.likeness}
                  <button class="link underlined" onclick={() => navigation.openPerson(column)}>{value}</button>
                {:else if value}{value}{:else}
                  <span class="muted">{field === 'email' ? t('hidden', 'verborgen') : t('unknown', 'unbekannt')}</span>
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
        {#key columnsKey}<SignInRows {columns} />{/key}
      </tbody>
    </table>
  </div>
{/if}
{#each elsewhere as { account, status, problem, others } (account)}
  {#if status === 'none' || problem || others.length}
    <div class="remarks" data-colour={app.account(account)?.colour}>
      <AccountTag id={account} />
      <div>
        {#if status === 'none'}
          <p>{t('No account was found under this name.', 'Kein Konto unter diesem Namen gefunden.')}</p>
        {:else if problem}
          <p>
            <strong>
              {status === 'unknown' ? t('Unknown.', 'Unbekannt.') : t('There may be more.', 'Es kann weitere geben.')}
            </strong>
            {explain(problem)}
          </p>
        {:else if status === 'unknown'}
          <p>
            <strong>{t('Unknown.', 'Unbekannt.')}</strong>
            {t(
              'An account with this or a similar name may be theirs.',
              'Ein Konto mit diesem oder einem ähnlichen Namen kann dieser Person gehören.',
            )}
          </p>
        {/if}
        {#each others as { person, likeness } (person.id)}
          <p class="small">
            <span class="muted">{translate(LIKENESS_LABELS[likeness])}:</span>
            <button class="link" onclick={() => navigation.openPerson({ account, person })}>
              {person.formattedName}
            </button>
            <span class="muted">{person.username}</span>
          </p>
        {/each}
      </div>
    </div>
  {/if}
{/each}

<style>
  .card {
    position: relative;
    padding: 0;
  }
  td {
    min-width: 130px;
    overflow-wrap: anywhere;
  }
  thead td {
    min-width: 0;
  }
  th[scope='row'] {
    width: 1%;
    white-space: nowrap;
  }
  tbody > :global(tr:last-child > *) {
    border: 0;
  }
  .likeness {
    display: block;
    font-weight: 500;
  }
  .differs {
    background: color-mix(in srgb, var(--warning) 8%, var(--surface));
  }
  .remarks {
    display: flex;
    align-items: start;
    gap: 8px;
    padding-block: 3px;
  }
</style>
