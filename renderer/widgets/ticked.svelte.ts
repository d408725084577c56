import { SvelteSet } from 'svelte/reactivity';
import type { Ticks } from './table';

/** A table's ticks, by the number of each row. */
export class Ticked<T> implements Ticks<T> {
  private readonly numbers = new SvelteSet<number>();

  constructor(
    private readonly numberOf: (row: T) => number,
    readonly appliesTo: (row: T) => boolean,
  ) {}

  has(row: T): boolean {
    return this.numbers.has(this.numberOf(row));
  }

  set(rows: T[], on: boolean): void {
    for (const number of rows.map(this.numberOf)) {
      if (on) this.numbers.add(number);
      else this.numbers.delete(number);
    }
  }

  clear(): void {
    this.numbers.clear();
  }

  among(rows: readonly T[]): T[] {
    return this.numbers.size ? rows.filter((row) => this.has(row) && this.appliesTo(row)) : [];
  }
}
