import { buffer } from 'node:stream/consumers';
import { UsageError } from './session';

/** One line break at the end is the shell's. Everything else, spaces too, is the secret. */
export async function readSecret(kind: 'password' | 'passphrase'): Promise<string> {
  if (process.stdin.isTTY) throw new UsageError(`Pipe the ${kind} in, so that it does not show on the screen.`);
  const bytes = await buffer(process.stdin);
  // Windows PowerShell saves a file as UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  const secret = new TextDecoder(encoding).decode(bytes).replace(/\r?\n$/, '');
  if (!secret) throw new UsageError(`Standard input held no ${kind}.`);
  // Bytes of another code page would be read as the same character, and not as what the window gets.
  if (kind === 'passphrase' && secret.includes('\ufffd')) throw new UsageError('The passphrase must be in UTF-8.');
  return secret;
}
