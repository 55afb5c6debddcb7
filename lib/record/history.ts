import type { ChainedAct } from './chain';
import { applyCorrections, type Corrected } from './corrections';
import type { Entry } from './entry';

export interface Recorded<Act extends Entry> {
  /** With its corrections applied. */
  act: Corrected<Act>;
  /** As it was entered. */
  kept: ChainedAct<Act>;
}

/** Every entry of a case, void ones and corrections too, in the order entered. */
export function historyOf<Act extends Entry>(chain: ChainedAct<Act>[]): Recorded<Act>[] {
  return applyCorrections(chain.map(({ act }) => act))
    .sort((a, b) => a.number - b.number)
    .map((act) => ({ act, kept: chain[act.number - 1]! }));
}
