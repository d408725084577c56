import { expect, test } from 'vitest';
import { isFormHeading } from './forms';
import { meaningOf } from './headings';

const spelledOut = (text: string) => text.replace(/[äöü]/gi, (letter) => `${letter.normalize('NFD')[0]}e`);

test.each([
  ['Prüfer-Login', 'someoneElse'],
  ['Zuständig Kennung', 'someoneElse'],
  ['Vorgänger Login', 'someoneElse'],
  ['Übergabe Account', 'someoneElse'],
  ['Führungskraft', 'someoneElse'],
  ['Requester', 'someoneElse'],
  ['Fakultät', 'department'],
  ['OE', 'department'],
  ['Vollständiger Name', 'name'],
  ['Name des Beschäftigten', 'name'],
  ['Sekundäre E-Mail', 'check'],
  ['Zu löschen', 'person'],
])('"%s" is %s, also with its umlauts spelled out', (heading, meaning) => {
  expect([meaningOf(heading), meaningOf(spelledOut(heading))]).toEqual([meaning, meaning]);
});

test('the time of a form’s response is known with its umlaut spelled out', () => {
  expect(isFormHeading(spelledOut('Übermittelt am'))).toBe(true);
});
