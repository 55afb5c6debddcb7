/** An SRTM 3″ tile for N56E028, with the height that a function gives at each latitude and longitude. */
export function hgtOf(heightM) {
  const bytes = Buffer.alloc(2 * 1201 * 1201);
  for (let row = 0; row <= 1200; row++)
    for (let column = 0; column <= 1200; column++)
      bytes.writeInt16BE(Math.round(heightM(57 - row / 1200, 28 + column / 1200)), 2 * (row * 1201 + column));
  return bytes;
}

/** A plain at 100 m, with a hill of 180 m some 2 km across at 56.4°N 28.5°E. */
export const hill = (latitude, longitude) =>
  Math.abs(latitude - 56.4) < 0.01 && Math.abs(longitude - 28.5) < 0.02 ? 180 : 100;
