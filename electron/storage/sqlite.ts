import { createRequire } from 'node:module';
import type Sqlite from 'libsql';
import { KarteiError } from '../contract/errors';

let library: typeof Sqlite | undefined;

/** Windows' own words for why a DLL did not load. Node adds the file's name on a second line. */
function reasonOf(error: unknown): string | undefined {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ERR_DLOPEN_FAILED' ? message.split(/\r?\n/)[0] : undefined;
}

/**
 * Windows says "module not found" in its own language, and not which one. So the runtime is loaded by itself, and
 * blamed only if that fails in the same words. Where it is present, Node complains that it is no addon.
 */
function lacksRuntime(loadError: unknown): boolean {
  if (process.platform !== 'win32' || !reasonOf(loadError)) return false;
  try {
    process.dlopen({ exports: {} }, 'vcruntime140.dll');
    return false;
  } catch (error) {
    return reasonOf(error) === reasonOf(loadError);
  }
}

/** Loaded on first use, because an import that fails would end the process before it could say why. */
export function loadSqlite(): typeof Sqlite {
  try {
    return (library ??= createRequire(import.meta.url)('libsql') as typeof Sqlite);
  } catch (error) {
    throw lacksRuntime(error) ? new KarteiError('runtime-missing') : error;
  }
}

export function isBusy(error: unknown): boolean {
  return String((error as { code?: unknown }).code).startsWith('SQLITE_BUSY');
}
