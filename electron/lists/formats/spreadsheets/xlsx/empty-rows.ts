import type { Chunks } from '../xml';

const PREFIX = String.raw`(?:\w+:)?`;
const EMPTY_CELL = String.raw`<${PREFIX}c\b[^<>]*(?:/>|></${PREFIX}c>)\s*`;
/** An empty row is matched only if the next row states its number, so that dropping it renumbers nothing. */
const EMPTY_ROW = new RegExp(
  String.raw`<${PREFIX}row\b[^<>]*(?:/>|>\s*(?:${EMPTY_CELL})*</${PREFIX}row>)\s*(?=<${PREFIX}row\b[^<>]*?\sr=)`,
  'g',
);

/**
 * Borders drawn down to the last row leave hundreds of megabytes of empty cells. Skipping them by pattern is many
 * times faster than parsing them. A row that two chunks share is not matched, and is simply parsed.
 */
export async function* withoutEmptyRows(xml: Chunks): AsyncGenerator<string> {
  for await (const chunk of xml) yield chunk.replace(EMPTY_ROW, '');
}
