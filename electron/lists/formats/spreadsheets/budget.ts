import { KarteiError } from '../../../contract/errors';

const STEPS_PER_FILE = 20_000_000;
const STEPS_PER_BYTE = 10;
/** A zipped workbook holds about twenty times its size. */
const STEPS_PER_ZIPPED_BYTE = 200;
const STEPS_PER_CELL = 100;
const RULE_STEPS_PER_CELL = 2000;
const MOST_CELLS = 500_000;

/** What the work is for, and the refusal that names it. */
const REFUSALS = {
  markup: 'list-too-much-markup',
  cells: 'list-too-many-repeats',
  rules: 'list-too-many-rules',
  styles: 'list-too-many-styles',
} as const;

type Work = keyof typeof REFUSALS;
type SharedWork = Exclude<Work, 'rules'>;

/**
 * The work that reading one file may take, since a small file can multiply it, as rules times cells do. It is counted
 * in steps, so that every computer reads and refuses the same files. A step is about as much as comparing two cells.
 */
export class Budget {
  private readonly spent: Record<SharedWork, number> = { markup: 0, cells: 0, styles: 0 };
  private left: number;
  /** Kept apart, so that the rules that fit on a sheet do not depend on its format or on how well it compresses. */
  private leftForRules = STEPS_PER_FILE;
  private cells = 0;

  constructor(fileSize: number, isZipped = false) {
    this.left = STEPS_PER_FILE + fileSize * (isZipped ? STEPS_PER_ZIPPED_BYTE : STEPS_PER_BYTE);
  }

  /** A larger table may take more work. */
  allowFor(cells: number): void {
    const counted = Math.min(cells, MOST_CELLS - this.cells);
    this.left += counted * STEPS_PER_CELL;
    this.leftForRules += counted * RULE_STEPS_PER_CELL;
    this.cells += counted;
  }

  /** Once the budget is used up, refuses the file for whatever took the most. */
  spend(work: Work, steps: number): void {
    if (work === 'rules') {
      if ((this.leftForRules -= steps) < 0) throw new KarteiError(REFUSALS.rules);
      return;
    }
    this.spent[work] += steps;
    if ((this.left -= steps) >= 0) return;
    const kinds = Object.keys(this.spent) as SharedWork[];
    throw new KarteiError(REFUSALS[kinds.reduce((most, kind) => (this.spent[kind] > this.spent[most] ? kind : most))]);
  }
}
