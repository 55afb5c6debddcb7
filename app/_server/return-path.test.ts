import { expect, test } from 'vitest';
import { returnPath } from './return-path';

test('a page of ours is kept with its query', () => {
  expect(returnPath('/requests?search=a&_rsc=1')).toBe('/requests?search=a');
});

test.for([
  undefined,
  '',
  'https://a.invalid',
  '//a.invalid',
  '/\\a.invalid',
  '/\t/a.invalid',
  '/.//a.invalid',
  'javascript:1',
  '//',
])('%j leads home', (asked) => expect(returnPath(asked)).toBe('/'));
