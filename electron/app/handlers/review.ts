import type { Handlers } from '../../contract/calls';
import type { Application } from '../application';

type Names = 'reviewOverview' | 'reviewCount' | 'openReview' | 'reviewRows' | 'fetchTimes' | 'closeReview' | 'timesOf';

export function reviewHandlers({ workspace, jobs }: Application): Pick<Handlers, Names> {
  return {
    reviewOverview: ({ account }) => workspace.kartei.reviews.overview(account),
    reviewCount: (question) => workspace.kartei.reviews.summary(question),
    openReview: (question) =>
      jobs.run('review', async (signal, onProgress) =>
        (await workspace.kartei.reviews.open(question, onProgress, signal)).summary(),
      ),
    reviewRows: ({ review, apart, offset, limit }) => workspace.kartei.reviews.get(review).rows(apart, offset, limit),
    fetchTimes: (review) =>
      jobs.run('times', (signal, onProgress) => workspace.kartei.reviews.get(review).fetchTimes(onProgress, signal)),
    closeReview: () => workspace.kartei.reviews.close(),
    timesOf: ({ account, id }) => workspace.kartei.directories.get(account).times.of(id),
  };
}
