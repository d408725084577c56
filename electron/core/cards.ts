import { withoutPrivate } from '../contract/office-phone';
import type { Post } from '../contract/people';
import type { Directories } from '../directory/directories';
import { cardUid } from '../exports/card-uid';
import type { Card } from '../exports/sheet';
import { inOrderOfInterest } from '../search/post-order';
import { batches, pace } from '../tasks/slices';

const PEOPLE_PER_STEP = 200;

/** `posts`, and those of `others` that tell something more. */
function withFurther(posts: Post[], others: Post[]): Post[] {
  const covers = (post: Post, other: Post): boolean =>
    post.room.includes(other.room.trim()) && withoutPrivate(post.phone).includes(withoutPrivate(other.phone).trim());
  return [...posts, ...others.filter((other) => !posts.some((post) => covers(post, other)))];
}

async function knownPosts(directories: Directories, cards: Card[]): Promise<Map<Card, Post[]>> {
  const known = new Map<Card, Post[]>();
  for (const directory of directories.all()) {
    const own = cards.filter(({ account }) => account === directory.account.id);
    for (const batch of batches(own, PEOPLE_PER_STEP)) {
      await pace();
      await directory.use(({ posts }) => {
        for (const card of batch) known.set(card, inOrderOfInterest(posts.of(card.person.id)));
      });
    }
  }
  return known;
}

/** Gives each card its UID and the posts that its cache knows. Someone whom two logins found gets one card. */
export async function completeCards(directories: Directories, cards: Card[]): Promise<Card[]> {
  const known = await knownPosts(directories, cards);
  const byUid = new Map<string, Card>();
  for (const batch of batches(cards, PEOPLE_PER_STEP)) {
    await pace();
    for (const card of batch) {
      const uid = cardUid(directories.get(card.account).account.record.site, card.person.id);
      const first = byUid.get(uid) ?? card;
      byUid.set(uid, { ...first, uid, posts: withFurther(first.posts ?? [], known.get(card) ?? []) });
    }
  }
  return [...byUid.values()];
}

/** One card for someone whom several installations show alike: the first that has a number, or else the first. */
export function distinctCards(cards: Card[]): Card[] {
  const hasNumber = ({ posts = [] }: Card): boolean => posts.some(({ phone }) => phone);
  const distinct = new Map<string, Card>();
  for (const card of cards) {
    const key = [card.person.username, card.person.formattedName, card.person.email].join('\n');
    const first = distinct.get(key);
    if (!first || (!hasNumber(first) && hasNumber(card))) distinct.set(key, card);
  }
  return [...distinct.values()];
}
