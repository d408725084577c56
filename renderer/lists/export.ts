import { feedback } from '../platform/feedback.svelte';
import { t } from '../platform/language';

/** Null means that the user closed the dialog. */
export function reportSaved(name: string | null): void {
  if (name) feedback.show(t('Saved as {name}', 'Gespeichert als {name}', { name }));
}

export function reportAddresses(n: number): void {
  feedback.show(
    n
      ? t('{n} address copied|{n} addresses copied', '{n} Adresse kopiert|{n} Adressen kopiert', { n })
      : t('None of them has a visible address.', 'Niemand davon hat eine sichtbare Adresse.'),
  );
}
