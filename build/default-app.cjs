// Stands in for Electron's default app, which the test runtime lacks: `electron [-r FILE] [flags] FOLDER`.
const { join, resolve } = require('node:path');
const { app } = require('electron');

const args = process.argv.slice(1);
const folder = resolve(args.find((arg, index) => !arg.startsWith('-') && args[index - 1] !== '-r'));
const manifest = require(join(folder, 'package.json'));

Object.defineProperty(process, 'defaultApp', { value: true });
app.setName(manifest.productName ?? manifest.name);
app.setVersion(manifest.version);
app.setAppPath(folder);
for (const [index, arg] of args.entries()) if (arg === '-r') require(resolve(args[index + 1]));
require(join(folder, manifest.main));
