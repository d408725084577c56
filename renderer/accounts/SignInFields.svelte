<script lang="ts">
  import type { AccountDraft } from '../../electron/contract/calls';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';

  let { draft = $bindable() }: { draft: AccountDraft } = $props();
  const isPreset = $derived(app.policy.installations.some(({ url, clientId }) => url === draft.url && clientId));
</script>

<fieldset class="row wrap">
  <legend class="visually-hidden">{t('Sign-in method', 'Art der Anmeldung')}</legend>
  <label class="choice">
    <input type="radio" value="password" bind:group={draft.method} name="method" />{t(
      'With a password',
      'Mit Passwort',
    )}
  </label>
  <label class="choice">
    <input type="radio" value="browser" bind:group={draft.method} name="method" />{t(
      'Sign in with the browser',
      'Mit dem Browser anmelden',
    )}
  </label>
</fieldset>
{#if draft.method === 'password'}
  <div class="pair">
    <label class="field">
      {t('Username', 'Nutzername')}<input required maxlength="256" autocomplete="username" bind:value={draft.login} />
    </label>
    <label class="field">
      {t('Password', 'Passwort')}
      <input
        type="password"
        required={!draft.id || draft.signIn}
        maxlength="1024"
        autocomplete="current-password"
        data-first={draft.signIn || undefined}
        placeholder={draft.id && !draft.signIn ? t('unchanged', 'unverändert') : ''}
        bind:value={draft.password}
      />
    </label>
  </div>
{:else}
  <div class="field">
    <label for="client-id">{t('Client id', 'Client-ID')}</label>
    <input
      id="client-id"
      maxlength="128"
      readonly={isPreset}
      aria-describedby="client-id-hint"
      bind:value={draft.clientId}
    />
    <p id="client-id-hint" class="muted small">
      {isPreset
        ? t('Set by your IT department.', 'Von Ihrer IT vorgegeben.')
        : t(
            'For single sign-on. Your Stud.IP administrators have this number.',
            'Für Single Sign-on. Ihre Stud.IP-Administration kennt diese Nummer.',
          )}
    </p>
  </div>
{/if}

<style>
  fieldset {
    gap: 4px 20px;
  }
</style>
