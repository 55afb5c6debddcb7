import { chai, TestRunner } from 'vitest';
import { problemCodes } from './codes.mjs';

// Notes on each test the codes that its assertions expected and found, for `untested-codes.mjs` to sum up.

const MATCHERS = ['toBe', 'toEqual', 'toStrictEqual', 'toMatchObject', 'toContain', 'toContainEqual', 'toThrow'];
const CODES = new Set(problemCodes());
/** An assertion about more than these reads a catalogue, and not the answer of an operation. */
const MOST_IN_AN_ANSWER = 20;
const NOTING = Symbol.for('borderband.noting-codes');

function codesIn(expected: unknown, seen = new Set()): string[] {
  if (typeof expected === 'string') return expected.split(/[\s,:]+/).filter((word) => CODES.has(word));
  if (typeof expected !== 'object' || !expected || ArrayBuffer.isView(expected) || seen.has(expected)) return [];
  // As in `expect.not.arrayContaining`, which expects their absence.
  if (expected.inverse) return [];
  seen.add(expected);
  return Object.values(expected).flatMap((part) => codesIn(part, seen));
}

// This file runs before each test file, in a worker that keeps its matchers.
if (!chai.Assertion.prototype[NOTING]) {
  chai.Assertion.prototype[NOTING] = true;
  for (const name of MATCHERS) {
    chai.Assertion.overwriteMethod(
      name,
      (matcher) =>
        function (expected, ...more) {
          const result = matcher.call(this, expected, ...more);
          const meta = TestRunner.getCurrentTest()?.meta;
          const codes = chai.util.flag(this, 'negate') ? [] : codesIn(expected);
          if (meta && codes.length > 0 && new Set(codesIn(chai.util.flag(this, 'object'))).size <= MOST_IN_AN_ANSWER)
            meta.codes = [...new Set([...(meta.codes ?? []), ...codes])];
          return result;
        },
    );
  }
}
