<script lang="ts">
  import { webLink } from '../../electron/contract/links';
  import type { Institute } from '../../electron/contract/people';
  import { firstNumber } from '../people/office';
  import FavouriteButton from '../people/FavouriteButton.svelte';
  import { sortedBy, t } from '../platform/language';
  import { detailOf, navigation } from '../platform/navigation.svelte';
  import Fact from '../widgets/Fact.svelte';
  import { requestHold } from '../widgets/held-requests';
  import IconButton from '../widgets/IconButton.svelte';
  import { Search } from '../widgets/icons';
  import PhoneNumbers from '../widgets/PhoneNumbers.svelte';
  import { searchWithin } from './actions';
  import { knownInstitutes } from './known-institutes.svelte';
  import PhoneList from './PhoneList.svelte';

  const { account, id, title }: { account: string; id: string; title: string } = $props();
  const isHeld = requestHold('office');
  const institute = $derived(knownInstitutes.get(account, id));
  const faculty = $derived(institute && knownInstitutes.get(account, institute.facultyId));
  const name = $derived(institute?.name ?? title);
  const parts = $derived(
    sortedBy(
      knownInstitutes.of([account]).flatMap((each) => (each.institute.facultyId === id ? [each.institute] : [])),
      (each) => each.name,
    ),
  );

  knownInstitutes.follow(() => [account]);
  $effect(() => void (isHeld() || knownInstitutes.update(account)));

  function open(institute: Institute): void {
    navigation.open(detailOf({ account, institute }));
  }
</script>

<div class="row">
  <div class="grow">
    <h2>{name}</h2>
    {#if faculty}<button class="link" onclick={() => open(faculty)}>{faculty.name}</button>{/if}
  </div>
  {#if institute}
    <FavouriteButton entry={{ account, institute }} />
    <IconButton
      icon={Search}
      label={t('Search among its people', 'Unter ihren Personen suchen')}
      onclick={() => searchWithin({ account, institute })}
    />
  {/if}
</div>
{#if institute}
  {#if institute.phone}<div class="headline">
      <PhoneNumbers label={t('Phone', 'Telefon')} field={institute.phone} />
    </div>{/if}
  <dl>
    <Fact label={t('Address', 'Anschrift')} value={[institute.street, institute.city].filter(Boolean).join(', ')} />
    <Fact label={t('Fax', 'Fax')} value={institute.fax} />
    <Fact label={t('Homepage', 'Homepage')} value={institute.url} link={webLink(institute.url)} />
  </dl>
{/if}
{#if parts.length}
  <section class="screen-only">
    <h3>{t('Institutes', 'Einrichtungen')}</h3>
    <ul>
      {#each parts as part (part.id)}
        <li>
          <button class="entry" onclick={() => open(part)}>
            <span class="grow">{part.name}</span><span class="phone">{firstNumber(part.phone)}</span>
          </button>
        </li>
      {/each}
    </ul>
  </section>
{/if}
<PhoneList {account} {id} {name} />

<style>
  h2 {
    font-size: 1.45rem;
    line-height: 1.25;
  }
  dl:not(:has(:global(dt))) {
    display: none;
  }
  ul {
    margin: 4px -10px 0;
  }
  .entry {
    min-height: 28px;
    padding-block: 3px;
  }
</style>
