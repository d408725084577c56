import type { ErrorCode, Problem } from '../contract/errors';

/** The problems that stand at the top of the window until the user dismisses them. */
export class Notices {
  current: Problem[] = [];

  constructor(private readonly onChange: () => void) {}

  add(problem: Problem): void {
    this.current = [
      ...this.current.filter(({ code, detail }) => code !== problem.code || detail !== problem.detail),
      problem,
    ];
    this.onChange();
  }

  remove(...codes: ErrorCode[]): void {
    this.current = this.current.filter(({ code }) => !codes.includes(code));
    this.onChange();
  }

  clear(): void {
    this.current = [];
    this.onChange();
  }
}
