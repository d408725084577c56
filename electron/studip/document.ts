import { KarteiError } from '../contract/errors';

type Json = Record<string, unknown>;

function object(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

/** Missing, null and anything that is no text all read as `''`. Control characters other than line breaks go. */
function text(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value.replace(/[^\P{Cc}\n\t]/gu, '').trim() : '';
}

/** One JSON:API resource object, read forgivingly. */
export class Resource {
  readonly id: string;
  readonly type: string;
  private readonly raw: Json;

  constructor(value: unknown) {
    this.raw = object(value);
    this.id = text(this.raw.id);
    this.type = text(this.raw.type);
    if (!this.id || !this.type || this.id.length > 128) throw new KarteiError('bad-answer');
  }

  at(...path: string[]): unknown {
    return path.reduce<unknown>((value, key) => object(value)[key], this.raw);
  }

  textAt(...path: string[]): string {
    return text(this.at(...path));
  }

  text(attribute: string): string {
    return text(object(this.raw.attributes)[attribute]);
  }

  /** An ISO time. Stud.IP sends one that it does not know as the start of 1970, which reads as `''`. */
  time(attribute: string): string {
    return Date.parse(this.text(attribute)) === 0 ? '' : this.text(attribute);
  }

  /** The ids in a relation to many. */
  relatedIds(relation: string): string[] {
    const data = this.at('relationships', relation, 'data');
    return Array.isArray(data) ? data.map((each) => text(object(each).id)) : [];
  }

  relatedId(relation: string): string {
    return this.textAt('relationships', relation, 'data', 'id');
  }
}

export class Document {
  readonly resources: Resource[];
  /** `meta.page.total`, where the server sends it. */
  readonly total: number | null;
  private readonly isList: boolean;
  private readonly included: Map<string, Resource>;

  constructor(body: unknown) {
    const { data, included, meta } = object(body);
    if (typeof data !== 'object' || data === null) throw new KarteiError('bad-answer');
    this.isList = Array.isArray(data);
    this.resources = [data].flat().map((each) => new Resource(each));
    const total = object(object(meta).page).total;
    this.total = Number.isSafeInteger(total) && (total as number) >= 0 ? (total as number) : null;
    const others = Array.isArray(included) ? included.map((each) => new Resource(each)) : [];
    this.included = new Map(others.map((each) => [`${each.type}/${each.id}`, each]));
  }

  one(type: string): Resource {
    const [resource] = this.resources;
    if (this.isList || resource?.type !== type) throw new KarteiError('bad-answer');
    return resource;
  }

  list(): Resource[] {
    if (!this.isList) throw new KarteiError('bad-answer');
    return this.resources;
  }

  related(resource: Resource, relation: string): Resource | undefined {
    return this.find(resource.textAt('relationships', relation, 'data', 'type'), resource.relatedId(relation));
  }

  /** One of the included resources. */
  find(type: string, id: string): Resource | undefined {
    return this.included.get(`${type}/${id}`);
  }
}
