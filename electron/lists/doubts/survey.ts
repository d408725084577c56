import { MAX_CAUSE_LENGTH } from '../../contract/causes';
import type { Facet, ListLayout, ListSurvey } from '../../contract/lists';
import type { List } from '../list';
import type { Row } from '../table';
import { tally } from '../tally';
import { ListAnalysis, tickKey } from './analysis';
import { rowText } from './classify-rows';
import type { Trait } from './trait';

const MAX_VALUES = 60;
const MAX_TEXTS = 200;

type Counted = Facet['values'][number] & { isHeld: boolean };

/** Values are counted only where the user is to see them, since a wide list has millions of cells. */
function facetOf(trait: Trait, rows: Row[], ticked: string[] | undefined): Facet {
  const { key, kind, heading } = trait;
  const isHeld = (value: string): boolean => trait.doubtsAbout(value).length > 0;
  const isDeciding = !!trait.mayDecide || rows.some((row) => isHeld(trait.valueOf(row)));
  const ticks = new Set(ticked?.map(tickKey));
  const byTick = new Map<string, Counted>();
  for (const [own, count] of isDeciding || ticked ? tally(rows, trait.valueOf) : []) {
    const value = ticks.has(tickKey(own)) ? own : (trait.groupOf?.(own) ?? own);
    const entry = byTick.get(tickKey(value)) ?? {
      value: value.slice(0, MAX_CAUSE_LENGTH),
      count: 0,
      isHeld: isHeld(own),
    };
    entry.count += count;
    byTick.set(tickKey(value), entry);
  }
  const counted = [...byTick.values()].sort((a, b) => b.count - a.count);
  // If there are too many values to show, ticked ones and those that hold a row are preferred.
  const rank = ({ value, count, isHeld }: Counted): number =>
    ticks.has(tickKey(value)) ? Infinity : count + (isHeld ? rows.length / MAX_VALUES : 0);
  const shown = new Set(counted.toSorted((a, b) => rank(b) - rank(a)).slice(0, MAX_VALUES + ticks.size));
  const values = counted.filter((each) => shown.has(each)).map(({ value, count }) => ({ value, count }));
  return { key, kind, heading, isDeciding, values, moreValues: counted.length - values.length };
}

/** Everything in a list that names nobody, for the user to see and to choose rows by. */
export function surveyOf(list: List, layout: ListLayout): ListSurvey {
  const analysis = new ListAnalysis(list, layout);
  const { header, classified, shown, traits } = analysis;
  const labels = new Set(classified.labels.values());
  const lines = (kind: 'title' | 'text', rows: Row[]): ListSurvey['texts'] =>
    rows.map((row) => ({ kind, row: row.number, text: rowText(row) })).filter(({ text }) => !labels.has(text));
  const texts = [
    ...lines('title', classified.titles),
    ...lines('text', classified.texts),
    ...(list.looseTexts ?? []).map((text) => ({ kind: 'text' as const, row: 0, text })),
    ...[...classified.titles, header ?? [], ...shown, ...classified.texts]
      .flat()
      .flatMap(({ number, cellNotes = [] }) => cellNotes.map((text) => ({ kind: 'note' as const, row: number, text }))),
  ];
  return {
    facets: traits.map((trait) => facetOf(trait, shown, layout.where?.[trait.key])),
    texts: texts.slice(0, MAX_TEXTS).map((each) => ({ ...each, text: each.text.slice(0, MAX_CAUSE_LENGTH) })),
    textCount: texts.length,
    leftOut: shown.filter((row) => !analysis.isChosen(row)).length,
  };
}
