import type { Configuration } from 'electron-builder';

/** `Required`, so that a fuse which a newer electron-builder adds has to be decided here. */
type Fuses = Required<NonNullable<Configuration['electronFuses']>>;

const FUSES: Fuses = {
  // Each of these three would let another program run its code as Kartei, and so read Kartei's keychain entries.
  runAsNode: false,
  enableNodeOptionsEnvironmentVariable: false,
  enableNodeCliInspectArguments: false,
  // There are no cookies, and turning this on would make Chromium ask the keychain for a key of its own.
  enableCookieEncryption: false,
  enableEmbeddedAsarIntegrityValidation: true,
  onlyLoadAppFromAsar: true,
  loadBrowserProcessSpecificV8Snapshot: false,
  grantFileProtocolExtraPrivileges: false,
  // An unsigned build does not start on Apple silicon otherwise.
  resetAdHocDarwinSignature: true,
};

/**
 * With the NODE_OPTIONS fuse off, Electron also removes NODE_EXTRA_CA_CERTS from the environment. On Windows and macOS
 * the app asks the system for it. Linux keeps it nowhere else, and there the fuse guards nothing: no signature vouches
 * for the app, and the keyring answers all of a user's programs. A packaged app still refuses `--require` and its like.
 */
export function fusesFor(platform: NodeJS.Platform): Fuses {
  return { ...FUSES, enableNodeOptionsEnvironmentVariable: platform === 'linux' };
}
