import { FUTURE_DATES, PAST_DATES, type Facet, type ListLayout, type ListSurvey } from '../contract/lists';
import { colourName, isLook } from '../contract/looks';
import { lower } from '../contract/spelling';
import { tickKey } from '../lists/doubts/analysis';
import type { OpenList } from '../lists/open-list';
import { printMessage } from './output';
import { UsageError } from './session';

// `--where`: the command's way to tick values, and its account of what a file holds besides people.

const VALUES_SHOWN = 12;
const TEXTS_SHOWN = 10;
const EMPTY = '(empty)';

function nameOf({ kind, heading, key }: Facet): string {
  return kind === 'column' ? heading || String(Number(key) + 1) : kind;
}

/** What may be typed for a value. The first is how it is shown. */
function spellingsOf(facet: Facet, value: string): string[] {
  if (!value) return facet.kind === 'column' ? [EMPTY, ''] : ['none', ''];
  if (value === PAST_DATES || value === FUTURE_DATES) return [value, value === PAST_DATES ? 'past' : 'future'];
  const named = isLook(facet) ? value.replace(/#\w{6}/g, (colour) => colourName(colour)[0]) : value;
  return named === value ? [value] : [`${named} (${value})`, named, value];
}

function valuesText(facet: Facet): string {
  const shown = facet.values
    .slice(0, VALUES_SHOWN)
    .map(({ value, count }) => `${spellingsOf(facet, value)[0]} ${count}`);
  const more = facet.values.length - shown.length + facet.moreValues;
  const name = facet.kind === 'column' && !facet.heading ? `Column ${nameOf(facet)}` : nameOf(facet);
  return `${name}: ${[...shown, ...(more ? [`${more} more`] : [])].join(' · ')}`;
}

/** A heading may hold an equals sign itself. A column can also be named by its number. */
function conditionOf(text: string, facets: Facet[]): { facet: Facet; value: string } {
  for (const { index } of text.matchAll(/=/g)) {
    const name = lower(text.slice(0, index)).trim();
    const named = facets.filter((facet) => lower(nameOf(facet)) === name);
    const columns = named.filter(({ kind }) => kind === 'column');
    if (columns.length > 1)
      throw new UsageError(`Several columns are called "${name}". Give --where the column's number.`);
    const facet = named[0] ?? facets.find(({ key }) => String(Number(key) + 1) === name);
    if (facet) return { facet, value: text.slice(index + 1).trim() };
  }
  throw new UsageError(`--where takes COLUMN=VALUE, not "${text}". The columns: ${facets.map(nameOf).join(', ')}.`);
}

/** The layout with the values of `--where`. One that no row has is refused, since it would leave rows out unnoticed. */
export async function withChosenRows(list: OpenList, layout: ListLayout, texts: string[]): Promise<ListLayout> {
  const conditions = await list.survey(layout).then(({ facets }) => texts.map((text) => conditionOf(text, facets)));
  const typed: Record<string, string[]> = {};
  for (const { facet, value } of conditions) (typed[facet.key] ??= []).push(value);
  const { facets } = await list.survey({ ...layout, where: typed });
  const where: Record<string, string[]> = {};
  for (const {
    facet: { key },
    value: wanted,
  } of conditions) {
    const facet = facets.find((each) => each.key === key)!;
    const values = facet.values
      .map(({ value }) => value)
      .filter((value) => spellingsOf(facet, value).some((each) => tickKey(each) === tickKey(wanted)));
    if (!values.length) throw new UsageError(`No row has "${wanted}". The values of ${valuesText(facet)}`);
    (where[key] ??= []).push(...values);
  }
  return { ...layout, where };
}

export function announceSurvey({ facets, texts, textCount, leftOut }: ListSurvey, { where }: ListLayout): void {
  const shown = facets.filter(({ isDeciding, key }) => isDeciding || where?.[key]);
  for (const facet of shown) printMessage(valuesText(facet));
  for (const { kind, row, text } of texts.slice(0, TEXTS_SHOWN))
    printMessage(`${{ title: 'Title', note: 'Note', text: 'Text' }[kind]}${row ? ` in row ${row}` : ''}: ${text}`);
  if (textCount > TEXTS_SHOWN) printMessage(`And ${textCount - TEXTS_SHOWN} more titles, notes and texts.`);
  if (where) printMessage(`--where leaves out ${leftOut} ${leftOut === 1 ? 'row' : 'rows'}.`);
  else if (shown.length) printMessage('All rows count. --where COLUMN=VALUE chooses some.');
}
