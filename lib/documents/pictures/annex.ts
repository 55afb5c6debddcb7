import type { Words } from '@/lib/i18n/words';
import type { Annex, Block } from '../pdf/document';
import { fieldChart, fieldTable } from './field-chart';
import type { Gallery } from './measure';
import { patternTable, placesTable } from './pattern';
import { profileChart, profileTable } from './profile-chart';
import { siteMap } from './site-map';

/** Points, across an upright A4 page. */
const WIDTH = 470;
const TABLE_STEP_KM = 100;

/** None where no station has a field to show. */
export function picturesAnnexes(gallery: Gallery | undefined, words: Words): Annex[] {
  if (!gallery?.shown.length) return [];
  const { shown, total } = gallery;
  const blocks = shown.flatMap(({ station, result, pictures }): Block[] => {
    const { field, lossesDb, profile } = pictures;
    return [
      { type: 'heading', text: station.name ? `${station.id} (${station.name})` : station.id },
      siteMap({ station, result }, pictures, WIDTH, words),
      placesTable(result, words),
      ...(lossesDb ? [patternTable(lossesDb, words)] : []),
      ...(field ? [fieldChart(field, WIDTH, words), fieldTable(field, TABLE_STEP_KM, words)] : []),
      ...(profile ? [profileChart(profile, WIDTH, words), profileTable(profile, words)] : []),
    ];
  });
  if (total > shown.length)
    blocks.unshift({
      type: 'paragraph',
      style: 'strong',
      text: words.t('pictures.capped', { shown: shown.length, total }),
    });
  return [{ title: words.t('pictures.annex'), blocks }];
}
