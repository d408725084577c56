import { CommanderError } from 'commander';
import { describe, toProblem } from '../contract/errors';
import { loadSqlite } from '../storage/sqlite';
import { printMessage } from './output';
import { createProgram } from './program';
import { UsageError } from './session';

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const problem = toProblem(error);
  printMessage(error instanceof UsageError ? error.message : describe(problem, 'en'));
  if (problem.code === 'unauthorized') printMessage('For a stored account: kartei accounts set NAME --password-stdin');
  return error instanceof UsageError ? 2 : 1;
}

// A reader such as `head` may close the pipe early, which must not cut a deletion short.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

createProgram()
  // Even the locks need SQLite. Without it a command must fail before its first step, not halfway through.
  .hook('preAction', () => void loadSqlite())
  // Left to itself, commander misreads the arguments where Electron runs as Node.
  .parseAsync(process.argv)
  .catch((error: unknown) => (process.exitCode = exitCodeOf(error)));
