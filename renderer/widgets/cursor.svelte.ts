/** The active option of a short list that is stepped through from a text box. It goes by key, so it stays put. */
export class Cursor<T> {
  /** Empty until the user moves it, and the first option is active then. */
  key = $state('');

  constructor(
    private readonly options: () => readonly T[],
    private readonly keyOf: (option: T) => string,
    /** An option's element has this id with its index. */
    private readonly id: string,
  ) {}

  private get index(): number {
    return Math.max(
      0,
      this.options().findIndex((option) => this.keyOf(option) === this.key),
    );
  }

  get active(): T | undefined {
    return this.options()[this.index];
  }

  get activeId(): string | undefined {
    return this.active === undefined ? undefined : `${this.id}-${this.index}`;
  }

  /** Takes the arrow keys, and tells whether it did. */
  move(event: KeyboardEvent): boolean {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const options = this.options();
    if (!step || event.altKey || event.isComposing || !options.length) return false;
    event.preventDefault();
    this.key = this.keyOf(options.at((this.index + step) % options.length)!);
    document.getElementById(this.activeId!)?.scrollIntoView({ block: 'nearest' });
    return true;
  }
}
