<script lang="ts">
  import { hasKind } from '../../electron/contract/errors';
  import type { AccountView, StorageView } from '../../electron/contract/views';
  import { roleName } from '../people/roles';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { feedback } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import { reloadOn } from '../platform/reload';
  import ConfirmErase from './ConfirmErase.svelte';
  import Failure from '../widgets/Failure.svelte';
  import Switch from '../widgets/Switch.svelte';
  import CopySettings from './CopySettings.svelte';

  const { account }: { account: AccountView } = $props();
  const id = $derived(account.id);
  const task = new Task();
  let storage = $state.raw<StorageView | null>(null);
  let keepFavourites = $state(true);
  let asking = $state<'wipe' | 'remove' | 'anyway' | null>(null);

  const whyNotDelete = $derived.by(() => {
    if (!app.policy.allowDelete) return explain({ code: 'policy-delete' });
    if (account.permission !== 'root') return explain({ code: 'needs-root' });
    return account.stored ? '' : explain({ code: 'needs-stored-account' });
  });

  $effect(() => {
    reloadOn('people-changed');
    call('storage', { account: id }).then(
      (view) => (storage = view),
      () => (storage = null),
    );
  });

  async function erase(action: (account: string) => Promise<void>): Promise<void> {
    const account = id;
    asking = null;
    await task.run(() => action(account));
    navigation.removeDetails((detail) => detail.account === account);
    // A removed account takes this card with it, though some of its files may have stayed.
    if (task.problem && !app.accounts.some((each) => each.id === account)) feedback.problem = task.problem;
    else if (hasKind(task.problem, 'keychain')) asking = 'anyway';
  }

  const remove = (anyway: boolean): Promise<void> => erase((account) => call('removeAccount', { account, anyway }));
</script>

<section class="card stack" data-colour={account.colour} aria-label={account.name}>
  <div class="row wrap">
    <div class="who grow">
      <h3>{account.name}</h3>
      <p class="muted small">
        {[
          account.site,
          account.version && `Stud.IP ${account.version}`,
          roleName(account.permission),
          !account.stored && t('only until Kartei is closed', 'nur bis zum Beenden von Kartei'),
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
    </div>
    <button class="button" onclick={() => (navigation.dialog = { kind: 'account', id })}>
      {t('Edit…', 'Bearbeiten…')}
    </button>
    <button class="button danger" onclick={() => (asking = 'remove')} disabled={task.busy}>
      {t('Remove…', 'Entfernen…')}
    </button>
  </div>
  <CopySettings {account} />
  {#if account.permission === 'root' || account.allowDelete}
    <Switch
      label={t('Allow deleting people', 'Löschen von Personen erlauben')}
      hint={whyNotDelete ||
        t(
          'While this is off, the login is read-only. Kartei asks the server whether it allows deleting.',
          'Solange dies aus ist, darf der Zugang nur lesen. Kartei fragt den Server, ob er das Löschen erlaubt.',
        )}
      checked={account.allowDelete}
      disabled={!!whyNotDelete && !account.allowDelete}
      onchange={(on) => task.run(() => call('setAllowDelete', { account: id, on }))}
    />
  {/if}
  <div class="stored row wrap">
    <p class="grow muted small">
      {#if storage}{t(
          'Stored encrypted: people {people} · details {details} · pictures {avatars} · {size}\u00a0MB',
          'Verschlüsselt gespeichert: Personen {people} · Details {details} · Bilder {avatars} · {size}\u00a0MB',
          { ...storage, size: Math.ceil(storage.bytes / 100_000) / 10 },
        )}{/if}
    </p>
    <button class="button" onclick={() => (asking = 'wipe')} disabled={task.busy}>
      {t('Erase stored data…', 'Gespeicherte Daten entfernen…')}
    </button>
  </div>
  <Failure problem={task.problem} />
  {#if asking === 'wipe'}
    <ConfirmErase
      text={t(
        'This erases all that is stored for this login on this computer, and turns its directory off. Nothing changes in Stud.IP.',
        'Das entfernt alles, was für diesen Zugang auf diesem Rechner gespeichert ist, und schaltet sein Verzeichnis ab. In Stud.IP ändert sich nichts.',
      )}
      action={t('Erase data', 'Daten entfernen')}
      oncancel={() => (asking = null)}
      onconfirm={() => erase((account) => call('wipe', { account, keepFavourites }))}
    >
      <label class="choice">
        <input type="checkbox" bind:checked={keepFavourites} />{t('Keep the favourites', 'Favoriten behalten')}
      </label>
    </ConfirmErase>
  {:else if asking === 'remove'}
    <ConfirmErase
      text={t(
        'This erases the login’s password and stored data from this computer. The journal stays, and nothing changes in Stud.IP.',
        'Das entfernt Passwort und gespeicherte Daten des Zugangs von diesem Rechner. Das Journal bleibt, und in Stud.IP ändert sich nichts.',
      )}
      action={t('Remove login', 'Zugang entfernen')}
      oncancel={() => (asking = null)}
      onconfirm={() => remove(false)}
    />
  {:else if asking === 'anyway'}
    <ConfirmErase
      text={t(
        'You can remove the login and its stored data anyway. Its username, password and key then stay in the keychain until Kartei can reach it.',
        'Sie können den Zugang und seine Daten trotzdem entfernen. Nutzername, Passwort und Schlüssel bleiben dann im Schlüsselbund, bis Kartei ihn erreicht.',
      )}
      action={t('Remove anyway', 'Trotzdem entfernen')}
      oncancel={() => (asking = null)}
      onconfirm={() => remove(true)}
    />
  {/if}
</section>

<style>
  section {
    border-left: 4px solid var(--accent);
  }
  .who {
    min-width: min(220px, 100%);
  }
  .stored {
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
</style>
