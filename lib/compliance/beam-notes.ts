import { beamOf, type Pattern } from '@/lib/propagation/pattern';
import type { Note } from './result';

const known = new WeakMap<Pattern, Note[]>();

/** A beam a little aside or above may be the antenna's own or a turned axis. It is used as given, and the result says so. */
export function beamNotes(pattern: Pattern): Note[] {
  let notes = known.get(pattern);
  if (notes) return notes;
  known.set(pattern, (notes = []));
  const across = beamOf(pattern.horizontal);
  if (across.widthDeg < 180 && Math.abs(across.directionDeg) >= 10)
    notes.push({ code: 'pattern-aside', values: { offDeg: Math.round(across.directionDeg) } });
  const up = pattern.vertical && beamOf(pattern.vertical);
  if (up && up.widthDeg <= 40 && up.directionDeg <= -1 && up.directionDeg > -90)
    notes.push({ code: 'pattern-uptilt', values: { upDeg: Math.round(-up.directionDeg) } });
  return notes;
}
