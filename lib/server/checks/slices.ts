import { setImmediate } from 'node:timers/promises';
import type { Steps } from '@/lib/compliance/steps';

/** Another user's call waits this long at each of its turns, and takes a few dozen turns at most. */
const SLICE_MS = 4;

/** For a loop that cannot be written as `Steps`: awaited at each turn, it lets others in once a slice is used up. */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let endMs = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() < endMs) return;
    await setImmediate();
    signal?.throwIfAborted();
    endMs = performance.now() + SLICE_MS;
  };
}

/** Does long work a few milliseconds at a time. Work that is shorter never waits. Throws the signal's reason once it aborts. */
export async function inSlices<Outcome>(steps: Steps<Outcome>, signal?: AbortSignal): Promise<Outcome> {
  for (;;) {
    signal?.throwIfAborted();
    const endMs = performance.now() + SLICE_MS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < endMs);
    await setImmediate();
  }
}
