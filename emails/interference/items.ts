import type { Fact } from '@/lib/documents/pdf/document';
import type { Words } from '@/lib/i18n/words';
import { ITEM_GROUPS, type Item, type ItemGroup, type Report } from '@/lib/procedures/interference';

/** The items under one heading of Appendix 10, each with its figures first. One that was left out has an empty value. */
export function itemFacts(report: Report, group: ItemGroup, words: Words): Fact[] {
  const figures = figuresOf(report, words);
  return ITEM_GROUPS[group].map((item) => ({
    label: words.t(`interference.item.${item}`),
    value: [figures[item], report.items[item]].filter(Boolean).join('\n'),
  }));
}

function figuresOf(report: Report, { t, number, list }: Words): Partial<Record<Item, string>> {
  const { frequencyMhz, bandwidthMhz, bandwidthBasis = 'other', measuringBandwidthMhz, station } = report;
  const { points } = report.assessment;
  const medians = list(points.map(({ medianDb }) => number(medianDb, 2)));
  const figures: Partial<Record<Item, string>> = {};
  if (station) {
    figures.a = t('interference.figure.station', { name: [station.id, station.name].filter(Boolean).join(', ') });
    const [latitude, longitude] = [number(station.latitudeDeg, 5), number(station.longitudeDeg, 5)];
    figures.h = t('measurements.position', { latitude, longitude });
  }
  if (frequencyMhz) figures.b = t('interference.figure.frequency', { value: number(frequencyMhz) });
  if (bandwidthMhz)
    figures.d = t('interference.figure.bandwidth', { value: number(bandwidthMhz), basis: bandwidthBasis });
  if (points.length > 0) {
    figures.e = measuringBandwidthMhz
      ? t('interference.figure.mediansIn', { medians, bandwidth: number(measuringBandwidthMhz) })
      : t('interference.figure.medians', { medians });
    figures.i = t('interference.figure.points', { count: points.length });
  }
  return figures;
}
