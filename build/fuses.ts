import type { Configuration } from 'electron-builder';

/** Required, so that a fuse which a newer electron-builder adds has to be decided here. */
export const FUSES: Required<NonNullable<Configuration['electronFuses']>> = {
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
