import { inventedPanel } from '@/lib/formats/pattern/invented';
import { hgtOf, hill } from '@/lib/formats/terrain/testing/tiles';
import { addPatterns, getPattern, listPatterns, removePattern } from '../../library/patterns';
import { addTerrain, getTerrainProfile, listTerrain, removeTerrain } from '../../library/terrain';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row } from './table';

const WITH_ALFA = [...LVA_STAFF, 'Alfa'];
const LATVIANS = [...WITH_ALFA, 'Beta'];
export const secrets = { 'SECRET-PATTERN': WITH_ALFA, 'SECRET-TILE': LATVIANS };

const panel = (name) => [{ name: `${name}.msi`, content: Buffer.from(inventedPanel(name)) }];
const content = hgtOf(hill);
const point = { latitudeDeg: 10.5, longitudeDeg: 10.5 };
let own, shared, tile;

export async function prepare(users) {
  [own] = await addPatterns(users.Alfa, panel('SECRET-PATTERN'));
  [shared] = await addPatterns(users['LVA officer'], panel('Common'));
  [tile] = await addTerrain(users['LVA officer'], [{ name: 'N10E010 SECRET-TILE.hgt', content }]);
}

export const rows = [
  row(addPatterns, 'new', (user) => addPatterns(user, panel('New')), [...OFFICERS, 'Alfa', 'Beta', 'Gamma']),
  row(listPatterns, 'all', listPatterns, EVERYBODY),
  row(getPattern, 'of Alfa', (user) => getPattern(user, own.id), WITH_ALFA, WITH_ALFA),
  row(removePattern, 'of Alfa', (user) => removePattern(user, own.id), [...LVA_OFFICERS, 'Alfa'], WITH_ALFA),
  row(removePattern, 'for all', (user) => removePattern(user, shared.id), LVA_OFFICERS, LATVIANS),
  row(addTerrain, 'new', (user) => addTerrain(user, [{ name: 'N11E010.hgt', content }]), OFFICERS),
  row(listTerrain, 'all', listTerrain, EVERYBODY),
  row(getTerrainProfile, 'any', (user) => getTerrainProfile(user, point, point), EVERYBODY),
  row(removeTerrain, 'of Latvia', (user) => removeTerrain(user, tile.id), LVA_OFFICERS, LATVIANS),
];
