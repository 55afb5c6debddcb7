import { expect, onTestFinished, test } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { markAsDemo } from '../platform/settings';
import { advanceClock } from './clock-control';

test('the clock cannot jump to a deadline when none runs', async () => {
  markAsDemo();
  onTestFinished(() => void delete globalThis.borderbandDemo);
  expect(await refusalOf(advanceClock({ jump: 'deadline' }))).toBe('conflict demo-no-deadline');
});
