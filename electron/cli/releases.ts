import { causeText, type Cause } from '../contract/causes';
import { HOLDS, type Hold } from '../contract/holds';
import { HOLD_LABELS } from '../contract/labels';
import type { PlanRow } from '../contract/removal';
import { lower } from '../contract/spelling';
import { tally } from '../lists/tally';
import { printMessage } from './output';
import { UsageError } from './session';

/**
 * The holds that `--include` takes. `picked` is not among them, since only the window lets the user pick a candidate.
 */
export const RELEASABLE: Hold[] = [
  'recently-active',
  'name-only',
  'address-only',
  'unchecked',
  'future-date',
  'doubtful-list',
];
const CAUSES_SHOWN = 20;

/** Quotation marks may be typed plain or left out. */
export function isCauseNamed(cause: Cause, text: string): boolean {
  const bare = (each: string): string =>
    lower(each)
      .replace(/["“”„]/g, '')
      .trim();
  return cause.hold === 'marked' && bare(causeText(cause, 'en')) === bare(text);
}

/** Says how many people each hold and each cause keeps back, and returns the holds. */
export function printHoldCounts(held: Pick<PlanRow, 'holds' | 'causes'>[]): Hold[] {
  const holds = HOLDS.filter((hold) => held.some((row) => row.holds.includes(hold)));
  for (const hold of holds) {
    const own = held.filter((row) => row.holds.includes(hold));
    printMessage(`${own.length} ${hold}: ${HOLD_LABELS[hold][0]}.`);
    const causes = own.flatMap((row) => row.causes.filter((cause) => cause.hold === hold));
    const texts = causes.map((cause) => causeText(cause, 'en'));
    const spellings = new Map(texts.toReversed().map((text) => [lower(text), text]));
    const counts = tally(texts, (text) => spellings.get(lower(text))!);
    for (const [text, count] of counts.slice(0, CAUSES_SHOWN)) printMessage(`  ${count} × ${text}`);
    if (counts.length > CAUSES_SHOWN) printMessage(`  and ${counts.length - CAUSES_SHOWN} more causes`);
  }
  return holds;
}

/** The holds that `--include` releases for a group, and the causes of `marked` that `--release` does. */
export class HoldReleases {
  private readonly holds: Hold[];

  constructor(
    include: string[] = [],
    private readonly causes: string[] = [],
  ) {
    this.holds = include.map((name) => {
      const hold = RELEASABLE.find((each) => each === name);
      if (hold) return hold;
      const other =
        name === 'marked'
          ? 'Choose the rows with --where COLUMN=VALUE, or release one cause with --release CAUSE.'
          : 'Other holds are released one by one, with: kartei delete USER --yes';
      throw new UsageError(`--include knows ${RELEASABLE.join(', ')}, not "${name}". ${other}`);
    });
  }

  private hasCause(cause: Cause): boolean {
    return this.causes.some((text) => isCauseNamed(cause, text));
  }

  releasesAllOf({ holds, causes }: PlanRow): boolean {
    const isReleased = (hold: Hold): boolean =>
      hold === 'marked'
        ? causes.every((cause) => cause.hold !== hold || this.hasCause(cause))
        : this.holds.includes(hold);
    return holds.every(isReleased);
  }

  /** Says why people are held back, and how to release them. */
  explain(rows: PlanRow[], held: PlanRow[]): void {
    for (const text of this.causes)
      if (!rows.some(({ causes }) => causes.some((cause) => isCauseNamed(cause, text))))
        printMessage(`--release "${text}" releases nobody: no row has that cause.`);
    const holds = printHoldCounts(held);
    if (holds.includes('marked'))
      printMessage('Say which rows are meant with --where COLUMN=VALUE, or release a cause with --release "CAUSE".');
    const releasable = RELEASABLE.filter((hold) => holds.includes(hold) && !this.holds.includes(hold));
    if (releasable.length)
      printMessage(`After checking them, release whole groups with --include ${releasable.join(',')}`);
  }
}
