import { plain } from '../contract/spelling';
import { inventName } from './names';
import type { Random } from './random';

export const DEMO_PASSWORD = 'demo';

export interface DemoUser {
  id: string;
  username: string;
  given: string;
  family: string;
  prefix: string;
  suffix: string;
  permission: string;
  email: string;
  phone?: string;
  homepage?: string;
  address?: string;
  password?: string;
  portrait?: number;
  invisible?: boolean;
  unsearchable?: boolean;
  /** Without a profile row, an account is in no list of people. */
  lacksProfile?: boolean;
  locked?: boolean;
  expired?: boolean;
  /** In Unix seconds. An expired account without it ran out a hundred days ago. */
  expiresAt?: number;
  singleSignOn?: boolean;
  /** Without it, students get one that is made from their id. */
  matriculationNumber?: string | null;
  hidesMail?: boolean;
  /** The last web sign-in, in Unix seconds. */
  signedInAt?: number;
  hidesProfile?: boolean;
  /** Stud.IP has no date for the account's creation. */
  undated?: boolean;
  /** Never saved any visibility settings, for which 6.1 leaves the profile's keys out. */
  noSettings?: boolean;
}

/** Logins of every level, and one person for each special case. All are invented, like everyone in the demo. */
const CAST: [username: string, name: string, permission: string, traits?: Partial<DemoUser>][] = [
  ['root', 'Rita Wurzel', 'root', { portrait: 0 }],
  ['admin', 'Adrian Amtmann', 'admin'],
  ['dozent', 'Dorothea Lindholm', 'dozent', { prefix: 'Prof. Dr.', portrait: 3 }],
  ['tutor', 'Timo Brückmann', 'tutor', { suffix: 'B.Sc.' }],
  ['autor', 'Alina Sommerkamp', 'autor'],
  ['user', 'Ulf Gastmann', 'user'],
  ['root2', 'Robert Zweig', 'root', { undated: true }],
  [
    'amueller',
    'Anna Müller',
    'dozent',
    { prefix: 'Dr.', portrait: 1, signedInAt: Math.floor(Date.now() / 1000) - 3 * 86_400 },
  ],
  ['iverborgen', 'Ines Verborgen', 'autor', { invisible: true, portrait: 2 }],
  ['lriegel', 'Lars Riegel', 'autor', { locked: true }],
  ['eablauf', 'Eva Fristler', 'autor', { expired: true }],
  ['sso', 'Sam Einmal', 'autor', { singleSignOn: true }],
  ['umlaut', 'Ümit Özdemir', 'autor', { password: ' pä:ßwört ' }],
  ['hstill', 'Hanna Still', 'autor', { hidesMail: true, hidesProfile: true }],
];

function ascii(name: string): string {
  return plain(name.toLowerCase().replace(/[äöü]/g, '$&e')).replace(/[^a-z-]/g, '');
}

function contactDetails(random: Random, username: string, domain: string): Partial<DemoUser> {
  return {
    phone: `+49 555 01${random.between(10, 99)}-${random.between(100, 999)}`,
    homepage: `https://www.${domain}/~${username}`,
    address: `${random.pick(['Ahornweg', 'Am Markt', 'Lindenallee', 'Uferstraße'])} ${random.between(1, 80)}, 12345 Beispielstadt`,
  };
}

export function castOf(random: Random, domain: string): DemoUser[] {
  return CAST.map(([username, name, permission, traits]) => {
    const [given = '', family = ''] = name.split(' ');
    const email = `${ascii(given)}.${ascii(family)}@${domain}`;
    return {
      id: random.id(),
      username,
      given,
      family,
      prefix: '',
      suffix: '',
      permission,
      email,
      password: DEMO_PASSWORD,
      ...contactDetails(random, username, domain),
      ...traits,
    };
  });
}

/** `taken` counts the usernames and addresses in use, so that later namesakes get a number. */
export function inventUser(random: Random, domain: string, taken: Map<string, number>): DemoUser {
  const [given, family] = inventName(random);
  const unique = (name: string): string => {
    taken.set(name, (taken.get(name) ?? 0) + 1);
    return taken.get(name) === 1 ? name : `${name}${taken.get(name)}`;
  };
  const roll = random.next();
  const permission =
    roll < 0.003 ? 'admin' : roll < 0.09 ? 'dozent' : roll < 0.15 ? 'tutor' : roll < 0.99 ? 'autor' : 'user';
  const isStaff = permission === 'dozent' || permission === 'admin';
  const username = unique(
    ascii(family) ? (ascii(given)[0] ?? '') + ascii(family).replace('-', '').slice(0, 10) : 'gast',
  );
  const mailbox = ascii(family) ? unique(`${ascii(given)}.${ascii(family)}`) : username;
  return {
    id: random.id(),
    username,
    given,
    family,
    prefix: permission === 'dozent' ? random.pick(['Prof. Dr.', 'Dr.', 'Dr.', 'Dr.-Ing.', '']) : '',
    suffix: permission === 'tutor' ? random.pick(['B.A.', 'M.Sc.', '', '']) : '',
    permission,
    email: `${mailbox}@${isStaff ? '' : 'stud.'}${domain}`,
    ...((isStaff || random.chance(0.1)) && contactDetails(random, username, domain)),
    portrait: random.chance(isStaff ? 0.5 : 0.1) ? random.between(0, 3) : undefined,
    invisible: !isStaff && random.chance(0.04),
    locked: random.chance(0.015),
    hidesMail: !isStaff && random.chance(0.03),
    noSettings: !isStaff && random.chance(0.2),
  };
}

export function formattedName({ prefix, given, family, suffix }: DemoUser): string {
  return `${prefix} ${given} ${family}`.trim() + (suffix ? `, ${suffix}` : '');
}
