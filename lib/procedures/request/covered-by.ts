import { rootOf } from '@/lib/record/corrections';
import type { Act, Covered, RequestFile } from './act';
import { historiesOf } from './history';
import { isConsent, recordedTerms } from './recorded-for';
import { editionFinderOf } from './replay';

/** What the exchange file of an act must state, so that the other installation reads it as this one does. */
export function coveredBy(file: RequestFile, act: Act): Covered[] {
  const acts = file.acts.filter(({ number }) => number <= act.number);
  const root = rootOf(acts, act);
  if (root !== act && !isConsent(root.type)) return [];
  const histories = historiesOf(acts, true);
  const editionOf = editionFinderOf(file);
  return file.stations.flatMap((requested) => {
    const history = histories.get(requested.id);
    const terms = history && recordedTerms({ station: requested, editionOf }, history).terms.get(root.number);
    if (!terms) return [];
    const station = terms.station === requested ? undefined : terms.station;
    return [{ id: requested.id, station, conditions: terms.conditions }];
  });
}
