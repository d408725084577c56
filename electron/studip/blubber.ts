import { tolerate } from '../contract/errors';
import type { Comment, Conversation } from '../contract/people';
import { route, type Connection, type ReadOptions, type Route } from './connection';
import type { Resource } from './document';
import { readAll } from './paging';
import { LIST_FIELDS, readPerson } from './users';

function htmlOf(resource: Resource): string {
  return resource.text('content-html') || resource.text('content').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/**
 * Before 5.4 chats have no name, so each is called after the others who take part. They stay without one if the
 * account of any of those is missing, because including it ends in a 500.
 */
async function fetchChatNames(api: Connection, target: Route, selfId: string): Promise<Map<string, string>> {
  const options = { optional: { include: 'mentions', ...LIST_FIELDS } };
  const names = await readAll(api, target, options, (each, document): [string, string] => {
    const others = each.relatedIds('mentions').flatMap((id) => (id !== selfId && document.find('users', id)) || []);
    return [each.id, others.map((user) => readPerson(user).formattedName).join(', ')];
  }).catch(tolerate('server-error'));
  return new Map(names);
}

/** Threads are the private chats that the account shares with the person; postings are the reference's older form. */
export async function fetchConversations(
  api: Connection,
  userId: string,
  isPosting: boolean,
  selfId = '',
): Promise<Conversation[]> {
  const target = isPosting ? route`/blubber-postings` : route`/users/${userId}/blubber-threads`;
  const conversations = await readAll(api, target, isPosting ? { query: { 'filter[user]': userId } } : {}, (each) => ({
    id: each.id,
    name: each.text('name'),
    html: htmlOf(each),
    at: each.time('latest-activity') || each.time('mkdate'),
    isPosting,
    personIds: [...new Set([each.relatedId('author'), ...each.relatedIds('mentions')])].filter(Boolean),
  }));
  if (isPosting || conversations.every(({ name }) => name)) return conversations;
  const names = await fetchChatNames(api, target, selfId);
  return conversations.map((each) => ({ ...each, name: each.name || (names.get(each.id) ?? '') }));
}

export async function fetchComments(api: Connection, threadId: string): Promise<Comment[]> {
  const read = (options: ReadOptions): Promise<Comment[]> =>
    readAll(api, route`/blubber-threads/${threadId}/comments`, options, (each, document) => ({
      id: each.id,
      author: document.related(each, 'author')?.text('formatted-name') ?? '',
      authorId: each.relatedId('author'),
      html: htmlOf(each),
      at: each.time('mkdate'),
    }));
  // 5.2 answers 500 when it is to include an author whose account is missing.
  const comments =
    (await read({ optional: { include: 'author' } }).catch(tolerate('server-error'))) ?? (await read({}));
  return comments.sort((a, b) => (Date.parse(a.at) || 0) - (Date.parse(b.at) || 0));
}

/**
 * This creates an empty chat if the course has none. Including the owners would end in a 500 where one has lost their
 * account, and their ids come without that.
 */
export async function fetchCourseChats(api: Connection, courseId: string): Promise<{ id: string; ownerId: string }[]> {
  const options = { optional: { 'fields[blubber-threads]': 'author' } };
  const chats = await readAll(api, route`/courses/${courseId}/blubber-threads`, options, (each) => ({
    id: each.id,
    ownerId: each.relatedId('author'),
  })).catch(tolerate('no-route', 'not-found'));
  return chats ?? [];
}

/** Who wrote each comment, without its text. The id is empty for some whose account is gone. */
export function fetchCommenterIds(api: Connection, threadId: string): Promise<string[]> {
  const options = { optional: { 'fields[blubber-comments]': 'author' } };
  return readAll(api, route`/blubber-threads/${threadId}/comments`, options, (each) => each.relatedId('author'));
}
