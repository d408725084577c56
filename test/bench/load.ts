// Opens a cache in a fresh process, and prints how long the first hit took and how much memory that added.
import { Cache } from '../../electron/cache/cache';
import { findPeople } from '../../electron/search/find';
import { parseSearch } from '../../electron/search/query';
import { threads } from '../support/worker';

const [stem, key] = process.argv.slice(2);
globalThis.gc!();
const before = process.memoryUsage.rss();
const start = performance.now();
const cache = new Cache({ stem, key }, threads.index);
const sources = [{ account: '', segments: await cache.index.current() }];
const found = findPeople(sources, parseSearch('müller'), { offset: 0, limit: 50 }).total;
const ms = performance.now() - start;
globalThis.gc!();
console.log(JSON.stringify({ ms, found, megabytes: (process.memoryUsage.rss() - before) / 2 ** 20 }));
