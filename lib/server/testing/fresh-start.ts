import { afterAll, vi } from 'vitest';
import { moveClockTo } from '../platform/clock';

// Test files share their worker's modules, since loading them anew takes longer than most tests.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  moveClockTo(new Date());
});
