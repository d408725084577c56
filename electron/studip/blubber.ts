import type { Comment, Conversation } from '../contract/people';
import { route, type Connection } from './connection';
import type { Resource } from './document';
import { readAll } from './paging';

function htmlOf(resource: Resource): string {
  return resource.text('content-html') || resource.text('content').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/** Threads are the private chats that the account shares with the person; postings are the reference's older form. */
export function fetchConversations(api: Connection, userId: string, isPosting: boolean): Promise<Conversation[]> {
  const target = isPosting ? route`/blubber-postings` : route`/users/${userId}/blubber-threads`;
  return readAll(api, target, isPosting ? { query: { 'filter[user]': userId } } : {}, (each) => ({
    id: each.id,
    name: each.text('name'),
    html: htmlOf(each),
    at: each.text('latest-activity') || each.text('mkdate'),
    isPosting,
  }));
}

export async function fetchComments(api: Connection, threadId: string): Promise<Comment[]> {
  const options = { optional: { include: 'author' } };
  const comments = await readAll(api, route`/blubber-threads/${threadId}/comments`, options, (each, document) => ({
    id: each.id,
    author: document.related(each, 'author')?.text('formatted-name') ?? '',
    html: htmlOf(each),
    at: each.text('mkdate'),
  }));
  return comments.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}
