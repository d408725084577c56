import type { University } from './university';
import type { DemoUser } from './users';

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
  /** How long a real server takes for this, in milliseconds. */
  cost?: number;
}

export interface Call {
  university: University;
  viewer: DemoUser;
  /** The id in the route, if it has one. */
  id: string;
  url: URL;
  body: string;
  /** The installation's path, without a slash at the end. */
  base: string;
}

export interface Item {
  type: string;
  id: string;
  attributes?: Record<string, unknown>;
  relationships?: Record<string, unknown>;
  links?: unknown;
  meta?: unknown;
}

export interface DemoRoute {
  path: string;
  method?: 'DELETE' | 'POST';
  /** The query parameters it takes besides `include` and `fields`. `page` stands for offset and limit. */
  takes?: string[];
  includes?: string[];
  isPublic?: boolean;
  /** The first version that has it. */
  since?: string;
  answer(call: Call): Reply;
}

/** Thrown to end a request with this reply. */
export class Refusal {
  constructor(readonly reply: Reply) {}
}

export function failure(status: number, title: string, detail?: string): Refusal {
  return new Refusal({
    status,
    headers: { 'content-type': 'application/json' },
    body: { errors: [{ status: String(status), title, detail }] },
  });
}

export function parameterFailure(title: string): Refusal {
  return new Refusal({ status: 400, headers: { 'content-type': 'application/json' }, body: { errors: [{ title }] } });
}

export function orNotFound<T>(record: T | undefined | false): T {
  if (!record) throw failure(404, 'Not Found');
  return record;
}

export function permit(isAllowed: boolean): void {
  if (!isAllowed) throw failure(403, 'Forbidden');
}

export function html(status: number, content: string, headers: Record<string, string> = {}): Reply {
  return { status, headers: { 'content-type': 'text/html; charset=UTF-8', ...headers }, body: content };
}

/** A web page with `window.STUDIP`, which all of Stud.IP's pages define and by which the client knows them. */
export function studipPage(status: number, title: string, content = ''): Reply {
  const head = `<meta charset="utf-8"><title>${title} - Stud.IP</title><script>window.STUDIP = {};</script>`;
  return html(
    status,
    `<!DOCTYPE html><html lang="de">${head}<body style="font-family: sans-serif; margin: 4em"><h1>${title}</h1>${content}</body></html>`,
  );
}

/** What Stud.IP shows for an exception that nothing caught. */
export function errorPage(message: string): Reply {
  return studipPage(500, 'Fehler', `<div class="messagebox_details"><ul><li>${message}</li></ul></div>`);
}

export const MAINTENANCE = 'Das System befindet sich im Wartungsmodus. Zur Zeit ist kein Zugriff möglich.';

export function includes({ url }: Call, relation: string): boolean {
  return !!url.searchParams.get('include')?.split(',').includes(relation);
}

function sparse({ url, base }: Call, item: Item): Item {
  const fields = url.searchParams.get(`fields[${item.type}]`)?.split(',');
  const only = (record: Record<string, unknown> = {}): Record<string, unknown> | undefined => {
    const kept = Object.entries(record).filter(([name]) => !fields || fields.includes(name));
    return kept.length ? Object.fromEntries(kept) : undefined;
  };
  const links =
    item.type === 'studip-properties' ? undefined : { self: `${base}/jsonapi.php/v1/${item.type}/${item.id}` };
  return { ...item, attributes: only(item.attributes), relationships: only(item.relationships), links };
}

export function document(call: Call, data: Item | Item[], included: Item[] = [], top: object = {}): Reply {
  const others = [...new Map(included.map((item) => [item.type + item.id, sparse(call, item)])).values()];
  const body = {
    ...top,
    data: Array.isArray(data) ? data.map((item) => sparse(call, item)) : sparse(call, data),
    ...(others.length && { included: others }),
  };
  return { status: 200, headers: { 'content-type': 'application/vnd.api+json' }, body };
}

export function pageWindow({ url }: Call): { offset: number; limit: number } {
  const number = (name: string, fallback: string): number =>
    parseInt(url.searchParams.get(`page[${name}]`) ?? fallback) || 0;
  const offset = number('offset', '0');
  const limit = number('limit', '30');
  if (offset < 0 || limit < 0)
    throw failure(
      500,
      'SQLSTATE[42000]: Syntax error or access violation',
      '/srv/studip/lib/classes/StudipPDOStatement.php(156)',
    );
  return { offset, limit };
}

/** The page's `meta` and `links`. As on real servers, `last` is one page short when the last page is not full. */
export function pageMetaAndLinks(call: Call, total: number): object {
  const { offset, limit } = pageWindow(call);
  const link = (at: number): string => `${call.url.pathname}?page%5Boffset%5D=${at}&page%5Blimit%5D=${limit}`;
  const links = {
    first: link(0),
    last: link(limit ? Math.max(0, Math.floor(total / limit) - 1) * limit : 0),
    ...(limit > 0 && offset >= limit && { prev: link(offset - limit) }),
    ...(offset + limit < total && { next: link(offset + limit) }),
  };
  return { meta: { page: { offset, limit, total } }, links };
}

export function paged<T>(
  call: Call,
  rows: T[],
  toItem: (row: T) => Item,
  related: (row: T) => Item[] = () => [],
): Reply {
  const { offset, limit } = pageWindow(call);
  const page = rows.slice(offset, offset + limit);
  return document(call, page.map(toItem), page.flatMap(related), pageMetaAndLinks(call, rows.length));
}

export function relationshipTo(type: string, id: string): { data: { type: string; id: string } } {
  return { data: { type, id } };
}

/** Relationships that are only a link. */
export function linkRelationships({ base }: Call, path: string, names: string): Record<string, unknown> {
  return Object.fromEntries(
    names.split(' ').map((name) => [name, { links: { related: `${base}/jsonapi.php/v1/${path}/${name}` } }]),
  );
}
