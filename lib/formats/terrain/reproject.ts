import proj4 from 'proj4';
import { RADIANS_PER_DEGREE } from '@/lib/geo/geodesy';
import { VOID, type Grid } from '@/lib/propagation/terrain-grid';
import { refuseCoarse, refuseManyCells } from './limits';

/** Finer cells add nothing to means that are sampled every 100 m. */
const FINEST_CELL_M = 60;

/** A raster in its own coordinates, with the outer corner of its first cell. */
export interface Raster {
  left: number;
  top: number;
  cellWidth: number;
  cellHeight: number;
  columns: number;
  rows: number;
  heightsM: Int16Array;
}

/** Into latitude and longitude, each new cell taking the height of the old one under its middle. */
export function reproject(raster: Raster, projection: string, name: string): Grid {
  const { left, top, cellWidth, cellHeight } = raster;
  const converter = proj4('WGS84', projection);
  const shares = [0, 0.25, 0.5, 0.75, 1];
  const outline = shares.flatMap((x) =>
    shares.map((y) =>
      converter.inverse({ x: left + x * cellWidth * raster.columns, y: top - y * cellHeight * raster.rows }),
    ),
  );
  const [longitudes, latitudes] = [outline.map(({ x }) => x), outline.map(({ y }) => y)];
  const [westDeg, eastDeg] = [Math.min(...longitudes), Math.max(...longitudes)];
  const [southDeg, northDeg] = [Math.min(...latitudes), Math.max(...latitudes)];
  const stepDeg = Math.max(cellWidth, cellHeight, FINEST_CELL_M) / 111_200;
  const rows = Math.ceil((northDeg - southDeg) / stepDeg);
  const columns = Math.ceil(
    ((eastDeg - westDeg) * Math.cos(((southDeg + northDeg) / 2) * RADIANS_PER_DEGREE)) / stepDeg,
  );
  const shape = { southDeg, northDeg, westDeg, eastDeg, columns, rows };
  refuseCoarse(shape, name);
  refuseManyCells(rows * columns, name);
  const heightsM = new Int16Array(rows * columns).fill(VOID);
  for (let row = 0; row < rows; row++) {
    const latitudeDeg = northDeg - ((row + 0.5) / rows) * (northDeg - southDeg);
    for (let column = 0; column < columns; column++) {
      const { x, y } = converter.forward({
        x: westDeg + ((column + 0.5) / columns) * (eastDeg - westDeg),
        y: latitudeDeg,
      });
      const [across, down] = [Math.floor((x - left) / cellWidth), Math.floor((top - y) / cellHeight)];
      if (across >= 0 && across < raster.columns && down >= 0 && down < raster.rows)
        heightsM[row * columns + column] = raster.heightsM[down * raster.columns + across]!;
    }
  }
  return { ...shape, heightsM };
}
