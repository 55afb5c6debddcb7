import { PNG } from 'pngjs';

/** Dark rings on a transparent ground. */
export function emblemPng(width = 200, height = width) {
  const png = new PNG({ width, height });
  for (let index = 0; index < width * height; index++) {
    const radius = Math.hypot((index % width) / width - 0.5, Math.floor(index / width) / height - 0.5);
    png.data.set([20, 40, 90, radius < 0.5 && Math.floor(radius * 10) % 2 === 0 ? 255 : 0], index * 4);
  }
  return PNG.sync.write(png);
}
