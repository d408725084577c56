import { join } from 'node:path';
import { fromCondaForge, type CondaPackage } from './conda-forge';

/** Node 24 crashes under Wine 8. */
const VERSION = '22.22.2';
const PACKAGE: CondaPackage = {
  title: `Node ${VERSION} for Windows`,
  spec: `nodejs=${VERSION}=h80d1838_0`,
  platform: 'win-64',
  sha256: 'cfc634e30f0a8346eff67d9f49590c41d906907bb0cf34b8ef92a28b65c7c72a',
};

/** The path of conda-forge's `node.exe`. */
export function windowsNode(): Promise<string> {
  return fromCondaForge(PACKAGE, `node-${VERSION}-win-x64.exe`, async (unpacked) => join(unpacked, 'node.exe'));
}
