import { expect, test } from 'vitest';
import { deriveState } from '.';
import timelines from './fixtures/timelines.json';
import { attempt, enter, newFile } from './testing/files';

test.each(timelines)('$name', (timeline) => {
  let file = newFile(timeline.requestingParty);
  for (const { refused, ...command } of timeline.acts) {
    if (refused) expect(attempt(file, command)).toMatch(/^conflict/);
    else file = enter(file, [command]);
  }
  for (const { on, assignment, ...expected } of timeline.expect) {
    expect(deriveState(file, on).assignments.find(({ id }) => id === assignment)).toMatchObject(expected);
  }
});
