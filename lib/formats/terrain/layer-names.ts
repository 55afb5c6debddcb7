const wordOf = (words: string): RegExp => new RegExp(`(?<!\\p{L})(?:${words})(?!\\p{L})`, 'iu');

/** What is worked out from heights, and what ALOS, ASTER, Copernicus and TanDEM-X ship beside them. */
const OTHER_LAYER = wordOf(
  [
    '(?:dem|dtm|dsm)?(?:slopes?|aspect|hill ?shad(?:e|ing))|slp|asp|shaded?|roughness|ruggedness|curvature|tri|tpi|twi',
    'mask|msk|stk|num|counts?|cnt|err|errors?|std|stddev|stdev|rmse|sigma|uncertainty|accuracy|quality|qa',
    'hem|edm|flm|wbm|wam|acm|lsm|swb|density|intensity|ndsm|chm|canopy|clutter|land ?cover|land ?use',
    'sl[iī]pum\\p{L}*|ekspoz[iī]cij\\p{L}*|[eē]nojum\\p{L}*|maska|k[lļ][uū]das?',
    'уклон\\p{L}*|крутизн\\p{L}*|экспозици\\p{L}*|отмывк\\p{L}*|маск[аи]|ошибк[аи]|погрешност\\p{L}*|uklon|otmyvka',
  ].join('|'),
);
const HEIGHTS = wordOf('dem|dsm|dtm|elevations?|heights?|augstum\\p{L}*|высот\\p{L}*');
const OTHER_UNIT = wordOf('ft|feet|foot|ftus|фут\\p{L}*|p[eē]d[aā]s');

function wordsOf(text: string): string {
  return text
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[_-]/g, ' ');
}

/** The word by which a name says that its layer is not of heights. */
export function otherLayerIn(name: string): string | undefined {
  return OTHER_LAYER.exec(wordsOf(name))?.[0];
}

/** The same for a description, which may well speak of the mask or the accuracy of its heights. */
export function otherLayerDescribed(text: string): string | undefined {
  const word = otherLayerIn(text);
  return word && (text.length <= 40 || !HEIGHTS.test(wordsOf(text))) ? word : undefined;
}

/** A folder that is called just "slope" speaks for a file that does not say what it is. */
export function otherLayerAt(path: string): string | undefined {
  const [name = '', folder = ''] = path.split(/[/\\]/).reverse();
  const word = otherLayerIn(folder);
  return otherLayerIn(name) ?? (word === wordsOf(folder) && !HEIGHTS.test(wordsOf(name)) ? word : undefined);
}

export function feetIn(name: string): string | undefined {
  return OTHER_UNIT.exec(wordsOf(name))?.[0];
}
