import { plain } from '../../electron/contract/spelling';
import { Random } from '../../electron/demo/random';
import { inventUsers, type University } from '../../electron/demo/university';
import type { DemoUser } from '../../electron/demo/users';
import { listed } from '../support/people';

const parts = (text: string) => text.split(' ');
const ONSETS = parts('b br d dr f fl fr g gr h j k kl kn kr l m n p pf pl r s sch schm schw sp st str t tr w z');
const VOWELS = parts('a e i o u a e i o ei au ie ö ü ä');
const CODAS = parts('b ch ck d f g k l ll m mm n nd nk ng p r rk rt s ss st t tt tz lm ls rn');
const ENDINGS = parts(
  'er e mann ke el en ing ner berg ski ow itz ler ert hoff ic ova oglu ini ez meyer sen ich au a o',
);
const SUBJECTS = parts('Physik Chemie Biologie Informatik Mathematik Geschichte Musik Sport Philosophie Anglistik');
/** The demo's named people come first, and keep their names. */
const CAST = 100;

function rareName(random: Random) {
  const syllable = () => random.pick(ONSETS) + random.pick(VOWELS) + random.pick(CODAS);
  const name = syllable() + (random.chance(0.4) ? random.pick(VOWELS) + random.pick(CODAS) : '') + random.pick(ENDINGS);
  return name[0].toUpperCase() + name.slice(1);
}

/** Gives more than half of the users a rare family name, as in a real directory. The demo has too few. */
export function spreadNames(users: DemoUser[]) {
  const random = new Random('rare names');
  const taken = new Set(users.flatMap(({ username, email }) => [username, email.split('@')[0]]));
  const ascii = (text: string) => plain(text.replace(/[äöü]/gi, '$&e')).replace(/[^a-z]/g, '');
  const unique = (stem: string) => {
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = stem + count;
    taken.add(name);
    return name;
  };
  for (const user of users.slice(CAST)) {
    if (!ascii(user.given) || !random.chance(0.56)) continue;
    user.family = rareName(random);
    user.username = unique(ascii(user.given)[0] + ascii(user.family));
    user.email = user.email.replace(/^[^@]+/, unique(`${ascii(user.given)}.${ascii(user.family)}`));
  }
  return users;
}

/** One in eight has a post. */
export function benchPeople(size: number) {
  const random = new Random('posts');
  const post = () => ({
    institute: `${random.pick(['Institut für', 'Seminar für', 'Didaktik der'])} ${random.pick(SUBJECTS)}`,
    room: `${random.pick([...'CDEFG'])}${random.between(1, 20)} ${random.between(0, 4)}-${random.between(100, 399)}`,
    phone: `0555 ${random.between(600, 699)}-${random.between(1000, 9999)}`,
  });
  const people = spreadNames(inventUsers('uni-nordhafen.example', size)).map((user) => ({
    ...listed(user),
    posts: random.chance(1 / 8) ? [post()] : [],
  }));
  return people;
}

/** Replaces the demo's posts. Institutes differ in size, and one in ten of the staff has a second post. */
export function employStaff({ campus, users }: University, staff: number, institutes: number) {
  const random = new Random('staff');
  const faculties = campus.institutes.filter(({ faculty }) => !faculty);
  while (campus.institutes.length < institutes) {
    const name = `Arbeitsgruppe ${random.pick(SUBJECTS)} ${rareName(random)}`;
    campus.institutes.push({ ...faculties[0], id: random.id(), name, faculty: random.pick(faculties) });
  }
  const places = campus.institutes.flatMap((institute) => Array(random.pick([1, 1, 2, 3, 8])).fill(institute));
  const visible = [...users.values()].filter(({ invisible }) => !invisible);
  campus.positions = visible.slice(0, staff).flatMap((user, index) =>
    [...new Set([random.pick(places), ...(index % 10 ? [] : [random.pick(places)])])].map((institute, second) => ({
      id: String(index * 2 + second + 1),
      user,
      institute,
      role: 'autor',
      room: `${random.pick([...'CDEFG'])}${random.between(1, 20)} ${random.between(0, 4)}-${random.between(100, 399)}`,
      phone: `0555 ${random.between(600, 699)}-${random.between(1000, 9999)}`,
      hours: 'nach Vereinbarung',
    })),
  );
}

/** Stores the people as a full copy would. */
export async function fill(cache, people: ReturnType<typeof benchPeople>) {
  await cache.putPeople(people, true);
  const byInstitute = new Map();
  for (const { id, posts } of people) {
    for (const { institute, room, phone } of posts) {
      if (!byInstitute.has(institute)) byInstitute.set(institute, []);
      const at = { instituteId: institute, instituteName: institute };
      byInstitute.get(institute).push({ ...at, person: id, role: 'autor', room, phone, fax: '', officeHours: '' });
    }
  }
  for (const [institute, held] of byInstitute) {
    cache.posts.replace('institute', institute, held);
    cache.resources.setPositions(
      institute,
      held.map((each) => [each.person, each]),
    );
  }
  cache.resources.put(
    { kind: 'institutes', id: '' },
    [...byInstitute.keys()].map((name) => ({ id: name, name })),
  );
}
