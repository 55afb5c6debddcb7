import { AsyncLocalStorage } from 'node:async_hooks';
import type { NewFile } from '../files/blobs';

/** On what terms the letter that is being made may leave. */
export interface Release {
  /** The second officer. */
  approvedBy?: string;
  /** Its registry number, where that was reserved for an outside signature. */
  number?: string;
  /** Likewise, the reference of the case that it opens. */
  reference?: string;
  /** What was signed outside, and goes in place of the letter's own pages. */
  signed?: NewFile;
  /** It is made to be looked at, and is rolled back. */
  isTrial?: boolean;
}

const inHand = new AsyncLocalStorage<Release>();

export function releaseInHand(): Release | undefined {
  return inHand.getStore();
}

export function withRelease<Result>(release: Release, work: () => Promise<Result>): Promise<Result> {
  return inHand.run(release, work);
}
