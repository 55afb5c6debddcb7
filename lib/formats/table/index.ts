export { ENCODINGS, type Encoding } from '../decode-text';
export { applyMapping } from './apply-mapping';
export { guessMapping, openQuestions } from './guess-mapping';
export {
  GAIN_UNITS,
  meaningLabel,
  MEANINGS,
  POWER_UNITS,
  unitLabel,
  unitsOf,
  type Meaning,
  type Unit,
} from './meanings';
export { openTable } from './open-table';
export * from './table';
