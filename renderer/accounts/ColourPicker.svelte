<script lang="ts">
  import type { Text } from '../../electron/contract/language';
  import { COLOURS, type Colour } from '../../electron/contract/views';
  import { t, translate } from '../platform/language';

  let { colour = $bindable() }: { colour?: Colour } = $props();
  const NAMES: Record<Colour, Text> = {
    blue: ['Blue', 'Blau'],
    red: ['Red', 'Rot'],
    green: ['Green', 'Grün'],
    amber: ['Amber', 'Ocker'],
    violet: ['Violet', 'Violett'],
    teal: ['Teal', 'Türkis'],
  };
</script>

<fieldset>
  <legend>{t('Colour', 'Farbe')}</legend>
  <div class="row">
    {#each COLOURS as each (each)}
      <input
        type="radio"
        name="colour"
        value={each}
        data-colour={each}
        aria-label={translate(NAMES[each])}
        title={translate(NAMES[each])}
        bind:group={colour}
      />
    {/each}
  </div>
</fieldset>

<style>
  legend {
    padding: 0 0 6px;
    font-weight: 500;
  }
  .row input {
    width: 26px;
    height: 26px;
    border-radius: 50%;
    background: var(--accent);
    appearance: none;
  }
  input:checked {
    box-shadow:
      inset 0 0 0 2px var(--accent),
      inset 0 0 0 5px var(--surface);
  }
  @media (forced-colors: active) {
    .row input {
      appearance: auto;
    }
  }
</style>
