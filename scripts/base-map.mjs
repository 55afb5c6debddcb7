// Writes app/_map/data/base-map.json: the map's background, cut to the region and thinned for display.
import { readFileSync, writeFileSync } from 'node:fs';
import { clipPolygon, clipPolyline } from 'lineclip';
import simplify from 'simplify-js';
import { feature } from 'topojson-client';
import { bundle } from './steps.mjs';

const COAST_BOX = [8, 48, 48, 64];
const OUTLINE_BOX = [19.01, 53.01, 35.99, 60.99];
const TOLERANCE_DEG = 0.003;

const read = (path) => JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'));
const round = (degrees, decimals = 3) => Number(degrees.toFixed(decimals));

/** From GeoJSON's order to Leaflet's, latitude first. */
function thin(line) {
  const points = line.map(([x, y]) => ({ x, y }));
  return simplify(points, TOLERANCE_DEG, true).map(({ x, y }) => [round(y), round(x)]);
}

function unpack(steps) {
  const line = [];
  for (let index = 0, x = 0, y = 0; index < steps.length; index += 2) {
    line.push([(x += steps[index]) / 1e6, (y += steps[index + 1]) / 1e6]);
  }
  return line;
}

const atlas = read('node_modules/world-atlas/land-10m.json');
const land = feature(atlas, atlas.objects.land)
  .features.flatMap(({ geometry }) => geometry.coordinates.flat())
  .map((ring) => thin(clipPolygon(ring, COAST_BOX)))
  .filter((ring) => ring.length > 8);

// The outlines end at the edge of their data, which is no boundary and is cut away.
const boundaries = read('lib/geo/data/countries.json')
  .countries.flatMap(({ rings }) => rings)
  .flatMap((ring) => clipPolyline(unpack(ring), OUTLINE_BOX))
  .map(thin);

const places = read('app/_map/data/places.geojson')
  .features.sort((a, b) => b.properties.population - a.properties.population)
  .map(({ properties, geometry: { coordinates } }) => ({
    name: properties.name,
    latitudeDeg: round(coordinates[1]),
    longitudeDeg: round(coordinates[0]),
  }));

await bundle({ 'strip-lines': 'app/_map/strip-lines.ts' }, 'dist/map');
const { stripLines } = await import('../dist/map/strip-lines.js');
const strips = stripLines().map(({ distanceKm, points }) => ({
  distanceKm,
  line: points.map(({ latitudeDeg, longitudeDeg }) => [latitudeDeg, longitudeDeg].map((degrees) => round(degrees, 4))),
}));

const sources = {
  land: 'Natural Earth (public domain), through the npm package world-atlas',
  boundaries: '© OpenStreetMap contributors (ODbL 1.0)',
  places: 'GeoNames (CC BY 4.0)',
};
writeFileSync(
  new URL('../app/_map/data/base-map.json', import.meta.url),
  JSON.stringify({ sources, land, boundaries, places, strips }),
);
