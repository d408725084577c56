import type { Activity, Page } from '../contract/people';
import { route, type Connection } from './connection';

const PAGE = 20;

/** The person's feed of the last six months, which also shows what others did. */
export async function fetchActivities(
  api: Connection,
  userId: string,
  offset: number,
  type?: string,
): Promise<Page<Activity>> {
  const query = { 'page[offset]': offset, 'page[limit]': PAGE, ...(type && { 'filter[activity-type]': type }) };
  const document = await api.get(route`/users/${userId}/activitystream`, { query });
  const items = document.list().map((activity) => ({
    id: activity.id,
    title: activity.text('title'),
    html: activity.text('content'),
    type: activity.text('activity-type'),
    at: activity.time('mkdate'),
  }));
  return { items, total: document.total ?? offset + items.length };
}
