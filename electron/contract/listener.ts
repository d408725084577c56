import type { Problem } from './errors';

/** How the features report to the app or the command that runs them. */
export interface Listener {
  stateChanged(): void;
  peopleChanged(): void;
  notice(problem: Problem): void;
}
