import type { DemoCourse } from './campus';
import { isoTime, now, onDay } from './clock';
import { DATES, userItem } from './items';
import {
  orNotFound,
  includes,
  linkRelationships,
  paged,
  permit,
  relationshipTo,
  type Call,
  type DemoRoute,
  type Item,
  type Reply,
} from './jsonapi';
import { Random } from './random';
import { isRoot, userInRoute } from './user-routes';
import { formattedName, type DemoUser } from './users';

const ACTIVITIES: [type: string, deed: string, content: string][] = [
  ['documents', 'hat eine Datei hochgeladen', 'Die Datei <strong>Folien.pdf</strong> steht bereit.'],
  ['forum', 'hat im Forum geschrieben', '<p>Die Lösungen zu <em>Blatt 4</em> besprechen wir am Dienstag.</p>'],
  [
    'news',
    'hat eine Ankündigung erstellt',
    '<p>Raumänderung: siehe <a href="https://www.example.org/raeume">Raumplan</a>.</p><img src="https://www.example.org/plan.png">',
  ],
  ['participants', 'hat jemanden eingetragen', 'Eine Person nimmt jetzt teil.'],
  ['wiki', 'hat eine Wiki-Seite geändert', '<ul><li>Literatur ergänzt</li><li>Termine berichtigt</li></ul>'],
];
const CHAT = [
  'Hast du morgen kurz Zeit für die Raumplanung?',
  'Ja, ab 14 Uhr. Ich bringe die <strong>Belegungsliste</strong> mit.',
  'Prima, bis dann!',
];

function listActivities(call: Call): Reply {
  const { university, url } = call;
  const user = userInRoute(call);
  permit(call.viewer === user || isRoot(call));
  const random = new Random(user.id);
  const wanted = url.searchParams.get('filter[activity-type]');
  const isKnown = /^(documents|forum|message|news|participants|schedule|wiki|courseware)$/.test(wanted ?? '');
  const items = Array.from({ length: 45 }, (_, index): Item => {
    const [type, deed, content] = random.pick(ACTIVITIES);
    const course = random.pick(university.campus.courses.slice(0, 4));
    const mkdate = isoTime(onDay(now(), -1 - index * 3, random.between(32, 70) / 4));
    return {
      type: 'activities',
      id: String(index + 1),
      attributes: {
        title: `${formattedName(user)} ${deed} in „${course.title}“`,
        mkdate,
        content,
        verb: 'created',
        'activity-type': type,
      },
      relationships: {
        actor: relationshipTo('users', user.id),
        object: relationshipTo('courses', course.id),
        context: relationshipTo('courses', course.id),
      },
    };
  });
  return paged(
    call,
    items.filter((item) => !isKnown || item.attributes!['activity-type'] === wanted),
    (item) => item,
  );
}

/** Each login shares one private chat with Anna Müller and one with the lecturer. */
function partnersOf({ university, viewer }: Call): DemoUser[] {
  return ['amueller', 'dozent']
    .flatMap((username) => university.named(username) ?? [])
    .filter((partner) => partner !== viewer);
}

function chatTime(index: number): string {
  return isoTime(onDay(now(), -2, 11 + index / 4));
}

export function chatId({ id }: DemoUser | DemoCourse): string {
  return [...id].reverse().join('');
}

function threadItem(call: Call, partner: DemoUser): Item {
  const id = chatId(partner);
  const newer = call.university.since('5.4') && {
    name: `${partner.given} ${partner.family}, ich`,
    'context-info': '<div class="blubber_private_info"></div>',
    'is-followed': true,
    'may-disable-notifications': false,
    'latest-activity': chatTime(CHAT.length - 1),
    'visited-at': chatTime(0),
  };
  const flags = { 'is-commentable': true, 'is-readable': true, 'is-writable': true, 'is-visible-in-stream': true };
  return {
    type: 'blubber-threads',
    id,
    attributes: { 'context-type': 'private', content: '', 'content-html': '', ...flags, ...DATES, ...newer },
    relationships: {
      author: relationshipTo('users', partner.id),
      ...linkRelationships(call, `blubber-threads/${id}`, 'comments'),
      mentions: { data: [partner, call.viewer].map((user) => relationshipTo('users', user.id).data) },
    },
    meta: { avatar: '' },
  };
}

function listThreads(call: Call): Reply {
  const user = userInRoute(call);
  return paged(
    call,
    partnersOf(call).filter((partner) => user === call.viewer || user === partner),
    (partner) => threadItem(call, partner),
    (partner) => (includes(call, 'mentions') ? [partner, call.viewer].map((each) => userItem(call, each, true)) : []),
  );
}

/** As on real servers, this GET creates the course's chat if there is none. */
function listCourseThreads(call: Call): Reply {
  const course = orNotFound(call.university.campus.courses.find(({ id }) => id === call.id));
  permit(isRoot(call) || course.members.has(call.viewer));
  const { owner } = (course.chat ??= { owner: call.viewer, commenters: [] });
  const id = chatId(course);
  const item: Item = {
    type: 'blubber-threads',
    id,
    attributes: { 'context-type': 'course', content: null, 'content-html': '', ...DATES },
    relationships: {
      author: relationshipTo('users', owner.id),
      ...linkRelationships(call, `blubber-threads/${id}`, 'comments'),
      context: relationshipTo('courses', course.id),
    },
  };
  return paged(
    call,
    [item],
    (each) => each,
    () => (includes(call, 'author') ? [userItem(call, owner, true)] : []),
  );
}

function commentersOf(call: Call): DemoUser[] {
  const chat = call.university.campus.courses.find((course) => chatId(course) === call.id)?.chat;
  if (chat) return chat.commenters;
  const partner = orNotFound(partnersOf(call).find((each) => chatId(each) === call.id));
  return CHAT.map((_, index) => (index % 2 ? call.viewer : partner));
}

function listComments(call: Call): Reply {
  const comments = commentersOf(call).map((author, index) => ({ text: CHAT[index % CHAT.length]!, index, author }));
  const toItem = ({ text, index, author }: (typeof comments)[number]): Item => ({
    type: 'blubber-comments',
    id: `${call.id.slice(String(index).length)}${index}`,
    attributes: {
      content: text,
      'content-html': `<div class="formatted-content ck-content">${text}</div>`,
      'is-writable': author === call.viewer,
      mkdate: chatTime(index),
      chdate: chatTime(index),
    },
    relationships: {
      author: relationshipTo('users', author.id),
      mentions: { data: [] },
      thread: relationshipTo('blubber-threads', call.id),
    },
  });
  return paged(call, comments, toItem, ({ author }) =>
    includes(call, 'author') ? [userItem(call, author, true)] : [],
  );
}

export const SOCIAL_ROUTES: DemoRoute[] = [
  { path: '/users/:id/activitystream', takes: ['page', 'filter[activity-type]'], answer: listActivities },
  { path: '/users/:id/blubber-threads', takes: ['page'], includes: ['mentions'], answer: listThreads },
  { path: '/courses/:id/blubber-threads', takes: ['page'], includes: ['author'], answer: listCourseThreads },
  { path: '/blubber-threads/:id/comments', takes: ['page'], includes: ['author'], answer: listComments },
];
