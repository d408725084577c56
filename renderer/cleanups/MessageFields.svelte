<script lang="ts">
  import type { Template } from '../../electron/contract/cleanup';
  import type { Person } from '../../electron/contract/people';
  import { MAX_SUBJECT_LENGTH, MAX_TEXT_LENGTH, messageFor } from '../../electron/contract/warning-text';
  import { t } from '../platform/language';

  let { template = $bindable(), person, due }: { template: Template; person: Person; due: string } = $props();
  const message = $derived(messageFor(template, person, due));
</script>

<label class="field">
  {t('Subject', 'Betreff')}<input maxlength={MAX_SUBJECT_LENGTH} bind:value={template.subject} />
</label>
<div class="pair">
  <div class="stack tight">
    <label class="field">
      {t('Text', 'Text')}<textarea rows="9" maxlength={MAX_TEXT_LENGTH} bind:value={template.text}></textarea>
    </label>
    <p class="muted small">
      {t('{fields} are filled in for each person.', '{fields} werden für jede Person ausgefüllt.', {
        fields: '{name}, {username}, {due}',
      })}
    </p>
  </div>
  <section class="field" aria-labelledby="preview">
    <span id="preview">{t('As {name} gets it', 'So erhält es {name}', { name: person.formattedName })}</span>
    <div class="card small">
      <strong>{message.subject}</strong>
      <p class="lines">{message.text}</p>
    </div>
  </section>
</div>

<style>
  textarea {
    resize: vertical;
  }
  .card {
    padding: 10px 12px;
    background: var(--sunken);
    overflow-wrap: anywhere;
  }
  .lines {
    margin-top: 8px;
  }
</style>
