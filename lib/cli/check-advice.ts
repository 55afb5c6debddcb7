import { adviseAmong, confirmOnTerrain, Surroundings } from '@/lib/compliance/advice';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import { adviceReport, type AdviceReport } from '@/lib/documents/advice-report';
import type { Words } from '@/lib/i18n/words';
import type { Library } from './check-library';

export type AdvisedResult = StationResult & { advice?: AdviceReport };

/** The results of `stations`, in their order, each with its advice. */
export async function withAdvice(
  stations: readonly Station[],
  results: readonly StationResult[],
  { survey, ...context }: Library,
  words: Words,
): Promise<AdvisedResult[]> {
  const surroundings = new Surroundings(stations, context);
  const advised: AdvisedResult[] = [];
  for (const [index, station] of stations.entries()) {
    const result = results[index]!;
    const found = adviseAmong(station, surroundings, result);
    const advice = survey
      ? await confirmOnTerrain(station, found, async (moved) => surroundings.check(moved, await survey([moved])))
      : found;
    advised.push({ ...result, advice: adviceReport(advice, words) });
  }
  return advised;
}
