import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { readEmblem } from './emblem';
import { emblemPng } from './testing/emblem';

const jpegOf = (width, height) => jpeg.encode(PNG.sync.read(emblemPng(width, height)), 80).data;

test('an emblem is made small, and laid on white', async () => {
  const { width, height, data } = PNG.sync.read(await readEmblem(emblemPng(900, 300)));
  const middle = (75 * width + 225) * 4;
  expect([width, height]).toEqual([450, 150]);
  expect([...data.subarray(0, 3), ...data.subarray(middle, middle + 3)]).toEqual([255, 255, 255, 20, 40, 90]);
  expect(PNG.sync.read(await readEmblem(jpegOf(40, 30)))).toMatchObject({ width: 40, height: 30 });
});

test.for([
  ['an empty file', () => Buffer.alloc(0), 'emblem-unreadable'],
  ['an SVG', () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'emblem-unreadable'],
  ['a PNG cut short', () => emblemPng().subarray(0, -40), 'emblem-unreadable'],
  ['a PNG with changed bytes', () => emblemPng().fill(7, 100, 120), 'emblem-unreadable'],
  ['a JPEG cut short', () => jpegOf(200, 200).subarray(0, 900), 'emblem-unreadable'],
  ['a wide PNG', () => emblemPng(3001, 2), 'emblem-too-large'],
  ['a wide JPEG', () => jpegOf(3001, 8), 'emblem-too-large'],
  ['a large file', () => Buffer.alloc(2 ** 21 + 1), 'emblem-too-large'],
])('%s is refused', async ([, file, code]) => {
  await expect(readEmblem(file())).rejects.toMatchObject({ problems: [{ code }] });
});
