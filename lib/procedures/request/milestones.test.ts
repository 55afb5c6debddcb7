import { expect, test } from 'vitest';
import { wordsFor } from '@/lib/i18n/words';
import { milestonesOf } from './milestones';
import { act, day, enter, newFile, RECEIVED, REFUSED, stateOfA } from './testing/files';

test.each([
  ['Withdrawn', [...REFUSED, act('withdraw', 50)], day(50)],
  ['Withdrawn', [...RECEIVED, act('agree', 9), act('withdraw', 50)], day(50)],
  ['Extra time ends', [...RECEIVED, act('ask-extra-time', 9, { until: day(30) })], day(70)],
])('the timeline ends with “%s” on its own day, case %#', (label, acts, expected) => {
  const { round, status, outcome } = stateOfA(enter(newFile(), acts), 60);
  expect(milestonesOf(round, status, outcome, day(60), wordsFor()).at(-1)).toMatchObject({ label, day: expected });
});
