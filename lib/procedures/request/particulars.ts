import { strictest, type Limits } from '@/lib/compliance/limits';

/** What an answer says of one assignment. */
export interface Said {
  conditions?: string;
  limits?: Limits;
  calculations?: string;
  counterProposal?: string;
  /** The other Party's number for the station. */
  theirId?: string;
}

/** One row of an answer's table. */
export interface Particular extends Said {
  id: string;
}

const TEXTS = ['conditions', 'calculations', 'counterProposal'] as const;
const indexes = new WeakMap<Particular[], Map<string, Particular>>();

/** What an act says of all its assignments, together with its row for this one. Both bind. */
export function saidOf(act: Said & { particulars?: Particular[] }, id: string): Said {
  const { particulars } = act;
  if (particulars && !indexes.has(particulars))
    indexes.set(particulars, new Map(particulars.map((row) => [row.id, row])));
  const row = particulars && indexes.get(particulars)?.get(id);
  if (!row && !act.limits) return act;
  const said: Said = { limits: strictest(act.limits, row?.limits), theirId: row?.theirId };
  for (const field of TEXTS) said[field] = [act[field], row?.[field]].filter(Boolean).join('\n') || undefined;
  return said;
}
