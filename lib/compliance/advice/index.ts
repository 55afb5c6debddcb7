export { advise, adviseAmong } from './advise';
export { leastChanges } from './least-changes';
export { confirmOnTerrain } from './on-terrain';
export { COST_UNITS, MEANS, type Advice, type AdviceOption, type Change, type Cost, type Means } from './option';
export { SITING_OUTCOMES, sitingGrid, type Bounds, type GridSize, type SitingGrid, type SitingOutcome } from './siting';
export { Surroundings } from './surroundings';
export { needsAdvice } from './unmet';
