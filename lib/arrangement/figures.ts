import type { Day } from './day';
import type { Party } from './party';

/** Item 1.4: the Arrangement applies to stations brought into use after this day. */
export const SIGNED_ON: Day = '2019-10-17';

export type Unit = 'dBuV/m' | 'dBm' | 'km' | 'm' | 'stations' | 'km2' | 'deg';

export interface Figure {
  value: number;
  unit: Unit;
  /** The item that sets it for each Party that it binds. */
  items: Partial<Record<Party, string>>;
  /** The bracketed figures of item 2.3 decide nothing until an edition agrees them. */
  agreed: boolean;
}

export const BASE_ITEMS = { LVA: '2.1', RUS: '2.2' } as const;
export const UNAGREED_ITEMS = { LVA: '2.3', RUS: '2.3' } as const;
export const UPPER_ITEMS = { LVA: '2.4', RUS: '2.5' } as const;
const DENSITY_ITEMS = { LVA: BASE_ITEMS.LVA };

function figure(value: number, unit: Unit, items: Figure['items']): Figure {
  return { value, unit, items, agreed: items !== UNAGREED_ITEMS };
}

/** The text of 2019. Whatever judges, draws or words a result takes its figures from an `Edition`. */
export const FIGURES = {
  baseField1Mhz: figure(51, 'dBuV/m', BASE_ITEMS),
  baseField5Mhz: figure(58, 'dBuV/m', BASE_ITEMS),
  receiverHeight: figure(10, 'm', BASE_ITEMS),
  leastDistance: figure(10, 'km', BASE_ITEMS),
  eirp5Mhz: figure(55, 'dBm', BASE_ITEMS),
  serviceAreaClearance: figure(2, 'km', BASE_ITEMS),
  antennaHeight: figure(70, 'm', BASE_ITEMS),
  antennaHeightWithin: figure(50, 'km', BASE_ITEMS),
  densityArea: figure(100, 'km2', DENSITY_ITEMS),
  densityLatitude: figure(56 + 22 / 60, 'deg', DENSITY_ITEMS),
  densityFrom: figure(10, 'km', DENSITY_ITEMS),
  southInnerEdge: figure(35, 'km', DENSITY_ITEMS),
  southOuterEdge: figure(55, 'km', DENSITY_ITEMS),
  northInnerEdge: figure(30, 'km', DENSITY_ITEMS),
  northOuterEdge: figure(50, 'km', DENSITY_ITEMS),
  innerDensity: figure(1, 'stations', DENSITY_ITEMS),
  outerDensity: figure(10, 'stations', DENSITY_ITEMS),
  unagreedField1Mhz: figure(15, 'dBuV/m', UNAGREED_ITEMS),
  unagreedField5Mhz: figure(22, 'dBuV/m', UNAGREED_ITEMS),
  fixedField1Mhz: figure(42, 'dBuV/m', UPPER_ITEMS),
  fixedField5Mhz: figure(49, 'dBuV/m', UPPER_ITEMS),
} as const satisfies Record<string, Figure>;

/** Item 3.5: what the field strength in a report of interference must rest on. */
export const MEASUREMENT = { leastPoints: 2, leastSpreadM: 100 } as const;

/** The bandwidths in which Article 2 states its levels. */
export const REFERENCE_BANDWIDTHS_MHZ = { 'field-1mhz': 1, 'field-5mhz': 5, eirp: 5 } as const;

/** The spectrum as the Arrangement divides it. Item 1.5 leaves out 821-832 MHz. */
export const BANDS = [
  { band: 'below-790', fromMhz: -Infinity, toMhz: 790 },
  { band: '790-820', fromMhz: 790, toMhz: 820 },
  { band: '820-821', fromMhz: 820, toMhz: 821 },
  { band: '821-832', fromMhz: 821, toMhz: 832 },
  { band: '832-862', fromMhz: 832, toMhz: 862 },
  { band: 'above-862', fromMhz: 862, toMhz: Infinity },
] as const;
export type Band = (typeof BANDS)[number]['band'];

/** Item 1.3: where the base stations' blocks of ECC/DEC(09)03 begin. */
export const LOWEST_BASE_MHZ = 791;
