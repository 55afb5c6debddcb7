// Preloaded into the processes under test, so that the product needs no way of its own to move its clock.
import { readFileSync } from 'node:fs';

const file = process.env.TEST_CLOCK_FILE;
const realNow = Date.now;

Date.now = () => realNow() + Number(readFileSync(file, 'utf8'));
