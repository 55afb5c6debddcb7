// Preloaded into the processes under test, so that the product needs no way of its own to move its clock.
import { readFileSync } from 'node:fs';

const file = process.env.TEST_CLOCK_FILE;
const realNow = Date.now;
let shiftMs;

// Read once for each run of callbacks, since a page asks for the time hundreds of times.
Date.now = () => {
  if (shiftMs === undefined) {
    shiftMs = Number(readFileSync(file, 'utf8'));
    process.nextTick(() => (shiftMs = undefined));
  }
  return realNow() + shiftMs;
};
