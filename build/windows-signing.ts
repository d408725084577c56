import type { CustomWindowsSign, WindowsConfiguration } from 'electron-builder';
import { exitCodeOf, Stop } from './processes';

const AZURE = {
  endpoint: 'KARTEI_AZURE_ENDPOINT',
  codeSigningAccountName: 'KARTEI_AZURE_ACCOUNT',
  certificateProfileName: 'KARTEI_AZURE_PROFILE',
  publisherName: 'KARTEI_AZURE_PUBLISHER',
} as const;

function azureOptions(env: NodeJS.ProcessEnv): WindowsConfiguration['azureSignOptions'] {
  const missing = Object.values(AZURE).filter((name) => !env[name]);
  if (missing.length) throw new Stop(`Signing with Azure also needs ${missing.join(', ')}.`);
  const entries = Object.entries(AZURE).map(([option, name]) => [option, env[name]]);
  return Object.fromEntries(entries) as Record<keyof typeof AZURE, string>;
}

/** Runs the command with the file as its last argument. The path travels in a variable, so no shell reads into it. */
function signWith(command: string, env: NodeJS.ProcessEnv): CustomWindowsSign {
  const file = process.platform === 'win32' ? '"%KARTEI_SIGN_FILE%"' : '"$KARTEI_SIGN_FILE"';
  return async ({ path }) => {
    const code = await exitCodeOf(`${command} ${file}`, [], { shell: true, env: { ...env, KARTEI_SIGN_FILE: path } });
    // The command is not quoted: it may hold a PIN.
    if (code !== 0) throw new Stop(`KARTEI_SIGN_COMMAND failed with exit code ${code} for ${path}.`);
  };
}

/** Azure's service, a command of one's own, or a .pfx file, which electron-builder takes from the variables itself. */
export function windowsSigning(env: NodeJS.ProcessEnv): WindowsConfiguration {
  const azure = Object.values(AZURE).find((name) => env[name]);
  const command = env.KARTEI_SIGN_COMMAND;
  const pfx = ['WIN_CSC_LINK', 'CSC_LINK'].find((name) => env[name]);
  const chosen = [azure, command && 'KARTEI_SIGN_COMMAND', pfx].filter(Boolean);
  if (chosen.length > 1) throw new Stop(`Choose one way of signing. These are set: ${chosen.join(', ')}.`);
  // Application control checks every library that is loaded, not just the executable.
  const shared = { signExts: ['.dll', '.node'], forceCodeSigning: chosen.length > 0 };
  if (azure) return { ...shared, azureSignOptions: azureOptions(env) };
  // By default each file would be signed twice, first with SHA-1.
  const signtoolOptions = { signingHashAlgorithms: ['sha256' as const], sign: command ? signWith(command, env) : null };
  return { ...shared, signtoolOptions };
}
