import { expect, test } from 'vitest';
import { mapSteps } from '@/lib/compliance/steps';
import { inSlices, pacer } from './slices';

function* endless() {
  for (;;) yield;
}

function abortedAtNextTurn() {
  const stop = new AbortController();
  setImmediate(() => stop.abort(new Error('gone')));
  return stop.signal;
}

test('work in slices gives its outcome', async () => {
  expect(await inSlices(mapSteps([1, 2, 3], (each) => 2 * each))).toEqual([2, 4, 6]);
});

test('endless work lets the event loop turn, and ends when it is cancelled', async () => {
  await expect(inSlices(endless(), abortedAtNextTurn())).rejects.toThrow('gone');
  const pause = pacer(abortedAtNextTurn());
  const loop = async () => {
    for (;;) await pause();
  };
  await expect(loop()).rejects.toThrow('gone');
});
