import type { Clocks } from '../accounts/clocks';
import { protectionStep, type FormerMemberships, type Protection, type Signed } from '../contract/cleanup';
import { dayOf } from '../contract/time';
import { batches, pace } from '../tasks/slices';
import { addStepEverywhere, PAGE } from './cleanup-table';
import type { DecisionsFile } from './file';
import { NO_STANDING, standingsOf, type Standing, type Viewpoint } from './standing';

/** The API tells no installation from its clone, so only the plainest second names of a server are recognised. */
function withoutAlias(site: string): string {
  return site.replace(/\/\/www\./, '//').replace(/\/\/(localhost|\[::1\])(?=[:/]|$)/, '//127.0.0.1');
}

/** What every deletion asks of the saved decisions, and what it leaves with them. */
export class Decisions {
  /** `loginSites` gives the installations that there is a login for. */
  constructor(
    readonly file: DecisionsFile,
    private readonly loginSites: () => string[],
    readonly clocks: Clocks,
  ) {}

  /** An address without a login may be the former one of this installation, or that of a copy which is gone. */
  viewpoint(site: string, cleanup?: string): Viewpoint {
    const known = this.loginSites().map(withoutAlias);
    const isOwn = (other: string): boolean => other === site || withoutAlias(other) === withoutAlias(site);
    const mayBeOwn = (other: string): boolean => isOwn(other) || !known.includes(withoutAlias(other));
    return { isOwn, mayBeOwn, today: dayOf(this.clocks.of(site).confirmed()), cleanup };
  }

  async standingOf(site: string, id: string, cleanup?: string): Promise<Standing> {
    const standings = await this.file.read((db) => standingsOf(db, [id], this.viewpoint(site, cleanup)));
    return standings?.get(id) ?? NO_STANDING;
  }

  /** Those of every installation, also the ended ones. Reading all of them shows damage that a look-up would pass. */
  async protections(): Promise<Protection[]> {
    const all: Protection[] = [];
    const sql = `SELECT data FROM protections WHERE (person, site) > (?, ?) ORDER BY person, site LIMIT ${PAGE}`;
    for (;;) {
      const after = [all.at(-1)?.person.id ?? '', all.at(-1)?.site ?? ''];
      const page = await this.file.read((db) =>
        db.rows<[string]>(sql, ...after).map(([data]) => JSON.parse(data) as Protection),
      );
      all.push(...(page ?? []));
      if (page?.length !== PAGE) return all;
      await pace();
    }
  }

  /** All or none. The clean-ups note it, so that their records still tell of a protection that has ended. */
  putProtections(protections: Protection[]): Promise<void> {
    return this.file.write((db) => {
      for (const each of protections) {
        const { person, site, until } = each;
        db.run('REPLACE INTO protections VALUES (?, ?, ?, ?)', person.id, site, until, JSON.stringify(each));
        addStepEverywhere(db, site, person.id, protectionStep(each));
      }
    });
  }

  removeProtection({ person, site }: Protection, signed: Signed): Promise<void> {
    return this.file.write((db) => {
      db.run('DELETE FROM protections WHERE person = ? AND site = ?', person.id, site);
      addStepEverywhere(db, site, person.id, { ...signed, kind: 'unprotected' });
    });
  }

  async saveMemberships(site: string, id: string, memberships: FormerMemberships): Promise<void> {
    const at = this.clocks.of(site).later();
    await this.file.write((db) =>
      db.run('REPLACE INTO memberships VALUES (?, ?, ?, ?)', id, site, at, JSON.stringify(memberships)),
    );
  }

  /** By id, for those whose memberships are still kept. */
  async membershipsOf(site: string, ids: string[]): Promise<Map<string, FormerMemberships>> {
    const found = new Map<string, FormerMemberships>();
    const sql =
      'SELECT person, data FROM json_each(?) AS wanted CROSS JOIN memberships ON person = wanted.value AND site = ?';
    for (const batch of batches(ids, PAGE)) {
      await this.file.read((db) => {
        for (const [id, data] of db.rows<[string, string]>(sql, JSON.stringify(batch), site))
          found.set(id, JSON.parse(data) as FormerMemberships);
      });
      await pace();
    }
    return found;
  }
}
