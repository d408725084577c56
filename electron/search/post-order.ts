import type { Post } from '../contract/people';
import { fold } from '../contract/spelling';
import type { QueryWord } from './query';

/** Someone's posts with the one first that the words speak of, or else one that has a phone number. */
export function inOrderOfInterest(posts: Post[], words: readonly QueryWord[] = []): Post[] {
  if (posts.length < 2) return posts;
  const interestOf = ({ institute, room, phone }: Post): number => {
    const text = `${fold(`${institute} ${room}`)} ${phone.replace(/\D/g, '')}`;
    const fitting = words.filter(
      ({ folded, isOptional }) => !isOptional && text.includes(folded.replace(/^\d+(?=\d{4})/, '')),
    );
    return fitting.length * 2 + Number(!!phone);
  };
  return posts.toSorted((a, b) => interestOf(b) - interestOf(a) || (a.institute < b.institute ? -1 : 1));
}
