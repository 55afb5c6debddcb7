import { REFERENCE_BANDWIDTHS_MHZ } from '@/lib/arrangement/figures';
import { BorderView } from '@/lib/geo/border-view';
import type { CheckContext } from './context';
import { shareDb, spanOf } from './emission';
import { fieldAlongBorder } from './field-along-border';
import { Radiation } from './radiation';
import { coordinationIn, Register } from './register';
import type { Coordination } from './result';
import type { Station } from './station';

// Two versions of a station are compared in 1 MHz: in 5 MHz a narrower, denser emission would look unchanged.

export interface FieldChange {
  /** The highest on the border, in dB(µV/m). */
  earlierDb: number;
  laterDb: number;
  /** At each vertex of the border. */
  samples: { chainageKm: number; earlierDb: number; laterDb: number }[];
}

/** A change beside the register's entry that it replaces. It is plain JSON. */
export interface ChangeComparison {
  earlier: Station;
  later: Station;
  /** The ground on which the earlier station stands. */
  consent: Coordination;
  /** Absent where either lacks an input. */
  field?: FieldChange;
}

/** The highest field on the border in 1 MHz. Undefined where an input is missing. */
export function highestFieldDb(
  station: Station,
  context: CheckContext,
  view = new BorderView(station),
): number | undefined {
  const [radiation, span] = [new Radiation(station, view, context), spanOf(station)];
  if (!span || radiation.missingFor('field').length > 0) return undefined;
  const eirpDbm = station.eirpDbm! + shareDb(span, REFERENCE_BANDWIDTHS_MHZ['field-1mhz'], station.bandwidthMhz!);
  return radiation.highestFieldDb(eirpDbm, Infinity);
}

/** Undefined where the station replaces no entry of the context's register. */
export function changeOf(later: Station, context: CheckContext): ChangeComparison | undefined {
  const entries = context.register ?? [];
  // A change that is only asked for often bears the id of the station that it would replace.
  const earlier = new Register(entries.filter(({ basis }) => basis !== 'pending')).replacedBy(later);
  const entry = entries.find(({ station }) => station === earlier);
  if (!entry) return undefined;
  const field = fieldChange(entry.station, later, context);
  return { earlier: entry.station, later, consent: coordinationIn(entry), ...(field && { field }) };
}

function fieldChange(earlier: Station, later: Station, context: CheckContext): FieldChange | undefined {
  const [earlierDb, laterDb] = [highestFieldDb(earlier, context), highestFieldDb(later, context)];
  if (earlierDb === undefined || laterDb === undefined) return undefined;
  const [before, after] = [earlier, later].map((station) => fieldAlongBorder(station, spanOf(station)!, context)!);
  const samples = before!.map(({ chainageKm, field1MhzDb }, index) => ({
    chainageKm,
    earlierDb: field1MhzDb,
    laterDb: after![index]!.field1MhzDb,
  }));
  return { earlierDb, laterDb, samples };
}
