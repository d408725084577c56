<script lang="ts">
  import type { AccountView, StorageView } from '../../electron/contract/views';
  import { roleName } from '../people/roles';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { explain, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import { reloadOn } from '../platform/reload';
  import Failure from '../widgets/Failure.svelte';
  import Switch from '../widgets/Switch.svelte';
  import CopySettings from './CopySettings.svelte';

  const { account }: { account: AccountView } = $props();
  const id = $derived(account.id);
  const task = new Task();
  let storage = $state.raw<StorageView | null>(null);
  let asking = $state<'wipe' | 'removeAccount' | null>(null);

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

  async function confirm(): Promise<void> {
    const [action, account] = [asking!, id];
    asking = null;
    await task.run(() => call(action, { account }));
    navigation.removeDetails((detail) => detail.account === account);
  }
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
    <button class="button danger" onclick={() => (asking = 'removeAccount')}>{t('Remove…', 'Entfernen…')}</button>
  </div>
  <CopySettings {account} />
  <Switch
    label={t('Allow deleting people', 'Löschen von Personen erlauben')}
    hint={whyNotDelete ||
      t(
        'While this is off, the account is read-only. Kartei asks the server whether it allows deleting.',
        'Solange dies aus ist, darf das Konto nur lesen. Kartei fragt den Server, ob er das Löschen erlaubt.',
      )}
    checked={account.allowDelete}
    disabled={!!whyNotDelete && !account.allowDelete}
    onchange={(on) => task.run(() => call('setAllowDelete', { account: id, on }))}
  />
  <div class="stored row wrap">
    <p class="grow muted small">
      {#if storage}{t(
          'Stored encrypted: people {people} · details {details} · pictures {avatars} · {size} MB',
          'Verschlüsselt gespeichert: Personen {people} · Details {details} · Bilder {avatars} · {size} MB',
          { ...storage, size: Math.ceil(storage.bytes / 100_000) / 10 },
        )}{/if}
    </p>
    <button class="button" onclick={() => (asking = 'wipe')}>{t('Wipe cache…', 'Cache leeren…')}</button>
  </div>
  {#if asking}
    <div class="note warning wrap" role="alert">
      <p class="who grow">
        {asking === 'wipe'
          ? t(
              'This erases all that is cached for this account, favourites and the full copy too. Nothing changes in Stud.IP.',
              'Das entfernt alles, was für dieses Konto im Cache liegt, auch Favoriten und die Vollkopie. In Stud.IP ändert sich nichts.',
            )
          : t(
              'This erases the account’s password and cache from this computer. The journal stays, and nothing changes in Stud.IP.',
              'Das entfernt Passwort und Cache des Kontos von diesem Rechner. Das Journal bleibt, und in Stud.IP ändert sich nichts.',
            )}
      </p>
      <button class="button" onclick={() => (asking = null)} {@attach (button) => button.focus()}>
        {t('Cancel', 'Abbrechen')}
      </button>
      <button class="button destructive" onclick={confirm}>
        {asking === 'wipe' ? t('Wipe cache', 'Cache leeren') : t('Remove account', 'Konto entfernen')}
      </button>
    </div>
  {/if}
  <Failure problem={task.problem} />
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
