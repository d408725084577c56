import type { Ticks } from './table';

/** A table's ticks, by the number of each row. */
export class Ticked<T> implements Ticks<T> {
  private numbers = $state.raw<ReadonlySet<number>>(new Set());

  constructor(
    private readonly numberOf: (row: T) => number,
    readonly appliesTo: (row: T) => boolean,
  ) {}

  has(row: T): boolean {
    return this.numbers.has(this.numberOf(row));
  }

  set(rows: T[], on: boolean): void {
    const next = new Set(this.numbers);
    for (const number of rows.map(this.numberOf)) {
      if (on) next.add(number);
      else next.delete(number);
    }
    this.numbers = next;
  }

  clear(): void {
    this.numbers = new Set();
  }

  /** Ticks on rows that a filter or the search hides do not count. */
  among(rows: readonly T[]): T[] {
    return this.numbers.size ? rows.filter((row) => this.has(row) && this.appliesTo(row)) : [];
  }
}
