import { z } from 'zod';
import type { Problem } from '@/lib/i18n/problem';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { attachmentsSchema } from '@/lib/server/files/uploads';
import { parseInput } from '@/lib/server/platform/input';
import { addPatterns, getPattern, listPatterns, mayAddPatterns, removePattern } from '@/lib/server/library/patterns';
import { addTerrain, getTerrainProfile, listTerrain, removeTerrain } from '@/lib/server/library/terrain';
import { route } from './api-route';
import { emptySchema } from './schemas';

const number = z.number();
const filesSchema = z.object({ files: attachmentsSchema.describe('Each replaces the file of the same name.') });
const searchSchema = z.object({ q: z.string().optional().describe('Part of a name or a file name.') });
const reasonSchema = z.object({ code: z.string(), values: z.record(z.string(), z.unknown()).optional() });
const doubt = reasonSchema.optional().describe('Why checks do not use it.');
const fileSchema = z.object({ id: z.string(), name: z.string(), sha256: z.string(), doubt });
const patternSchema = fileSchema.extend({ fileName: z.string(), operator: z.string().nullable() });
const patternsSchema = z.object({ items: z.array(patternSchema) });
const cutSchema = z.array(z.array(number)).describe('Pairs of an angle in degrees and a loss in dB.');
const area = { southDeg: number, northDeg: number, westDeg: number, eastDeg: number };
const tilesSchema = z.object({
  items: z.array(
    fileSchema.extend({ ...area, columns: number, rows: number, voids: number, lowestM: number, highestM: number }),
  ),
});
const point = z.object({ latitudeDeg: number.min(-90).max(90), longitudeDeg: number.min(-180).max(180) });
const pathSchema = z.object({ from: point, to: point });

export const libraryRoutes = [
  route({
    method: 'GET',
    path: '/patterns',
    summary: 'List antenna patterns',
    query: searchSchema,
    answer: patternsSchema,
    run: async ({ actor, query }) => ({ items: await listPatterns(actor, query.q) }),
  }),
  route({
    method: 'POST',
    path: '/patterns',
    summary: 'Add Planet antenna patterns',
    guard: ({ actor }) => requireRole(actor, mayAddPatterns),
    body: filesSchema,
    bodyLimitMb: 30,
    status: 201,
    answer: patternsSchema,
    run: async ({ actor, body }) => ({ items: await addPatterns(actor, parseInput(filesSchema, body).files) }),
  }),
  route({
    method: 'GET',
    path: '/patterns/{id}',
    summary: 'Read an antenna pattern',
    answer: patternSchema.extend({ horizontal: cutSchema, vertical: cutSchema.optional() }),
    async run({ actor, param }) {
      const { id, name, sha256, fileName, operator, horizontal, vertical, doubt } = await getPattern(
        actor,
        param('id'),
      );
      return { id, name, sha256, fileName, operator, horizontal, vertical, doubt };
    },
  }),
  route({
    method: 'DELETE',
    path: '/patterns/{id}',
    summary: 'Remove an antenna pattern',
    answer: emptySchema,
    run: ({ actor, param }) => removePattern(actor, param('id')).then(() => ({})),
  }),
  route({
    method: 'GET',
    path: '/terrain',
    summary: 'List terrain tiles with their coverage',
    answer: tilesSchema,
    run: async ({ actor }) => ({ items: await listTerrain(actor) }),
  }),
  route({
    method: 'POST',
    path: '/terrain',
    summary: 'Add SRTM or GeoTIFF terrain',
    guard: ({ actor }) => requireRole(actor, isOfficer),
    body: filesSchema,
    bodyLimitMb: 81,
    status: 201,
    answer: tilesSchema.extend({
      passedOver: z.array(reasonSchema).describe('The layers of archives that hold no heights.'),
    }),
    async run({ actor, body }) {
      const passedOver: Problem[] = [];
      const items = await addTerrain(actor, parseInput(filesSchema, body).files, (reason) => passedOver.push(reason));
      return { items, passedOver };
    },
  }),
  route({
    method: 'DELETE',
    path: '/terrain/{id}',
    summary: 'Remove a terrain tile',
    answer: emptySchema,
    run: ({ actor, param }) => removeTerrain(actor, param('id')).then(() => ({})),
  }),
  route({
    method: 'POST',
    path: '/terrain-profiles',
    summary: 'Work out the ground between two points',
    storesNothing: true,
    body: pathSchema,
    answer: z.object({ items: z.array(point.extend({ distanceKm: number, groundM: number.nullable() })) }),
    async run({ actor, body }) {
      const { from, to } = parseInput(pathSchema, body);
      return { items: await getTerrainProfile(actor, from, to) };
    },
  }),
];
