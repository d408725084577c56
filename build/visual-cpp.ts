import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Stop } from './processes';

/** The only library that libsql's binary needs and Windows 10 lacks. */
export const RUNTIME_DLL = 'vcruntime140.dll';
const MACHINE_X64 = 0x8664;

/** The paths below `folder` whose parts match the patterns in turn, newest version first. */
function matching(folder: string | undefined, [pattern, ...rest]: RegExp[]): string[] {
  if (!folder || !existsSync(folder)) return [];
  if (!pattern) return [folder];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isFile() && pattern.test(entry.name))
    .map(({ name }) => name)
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap((name) => matching(join(folder, name), rest));
}

/** Where Visual Studio and its Build Tools keep the copies that may be redistributed. */
function redistributableFolders(env: NodeJS.ProcessEnv): string[] {
  const inVersion = [/^x64$/i, /^Microsoft\.VC\d+\.CRT$/i];
  const inPrograms = [/^Microsoft Visual Studio$/i, /^\d+$/, /./, /^VC$/i, /^Redist$/i, /^MSVC$/i, /^\d/, ...inVersion];
  return [
    ...matching(env.VCToolsRedistDir, inVersion),
    ...[env.ProgramFiles, env['ProgramFiles(x86)']].flatMap((folder) => matching(folder, inPrograms)),
  ];
}

function isForX64(path: string): boolean {
  const bytes = readFileSync(path);
  const header = bytes.length >= 0x40 ? bytes.readUInt32LE(0x3c) : bytes.length;
  return header + 6 <= bytes.length && bytes.readUInt16LE(header + 4) === MACHINE_X64;
}

/** The path of the Visual C++ runtime to ship. */
export function findVisualCpp(env: NodeJS.ProcessEnv): string {
  const named = env.KARTEI_VC_RUNTIME;
  const path = (named ? [named] : redistributableFolders(env))
    .map((folder) => join(folder, RUNTIME_DLL))
    .find((each) => existsSync(each) && isForX64(each));
  if (path) return path;
  throw new Stop(
    named
      ? `KARTEI_VC_RUNTIME names ${named}, which holds no ${RUNTIME_DLL} for x64.`
      : `The installers must bring ${RUNTIME_DLL}, and it was not found. Install Visual Studio or its Build Tools with "Desktop development with C++", or set KARTEI_VC_RUNTIME to a folder that holds the file for x64.`,
  );
}
