import fc from 'fast-check';
import { day } from './files';

const WEIGHTS = {
  object: 5,
  propose: 6,
  agree: 3,
  'accept-counter-proposal': 3,
  receipt: 4,
  remind: 2,
  'reminder-receipt': 2,
  'ask-extra-time': 1,
  withdraw: 1,
  dispute: 1,
  correct: 6,
};

/** One thing that an officer tries, after some days. Powers are few, so that some "changes" change nothing. */
export const tries = fc.record({
  type: fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([type, weight]) => Array(weight).fill(type))),
  wait: fc.constantFrom(0, 0, 0, 0, 1, 3, 16, 75),
  back: fc.constantFrom(0, 0, 0, 1, 2, 10, 80),
  assignments: fc.constantFrom(undefined, undefined, ['A'], ['B']),
  power: fc.constantFrom(undefined, 50, 55, 60, 66),
  text: fc.constantFrom(undefined, 'Tilt it', 'Lower it'),
  change: fc.constantFrom('voids', 'on', 'stations', 'assignments', 'counterProposal'),
  pick: fc.nat(50),
});

/** The command for a try on day `today`. `stationAt` gives A with another power, and `entries` may be corrected. */
export function commandOf({ type, back, assignments, power, text, change, pick }, today, entries, stationAt) {
  const on = day(today - back);
  const stations = power === undefined ? undefined : [stationAt(power)];
  if (type !== 'correct') {
    const said = {
      object: { calculations: '61 dB', counterProposal: text, stations },
      propose: { calculations: '57 dB', stations },
      agree: { conditions: text },
    };
    return { type, on, assignments, letter: `${type} ${pick}`, channel: 'fax', ...said[type] };
  }
  const values = { on, stations, assignments: assignments ?? ['A', 'B'], counterProposal: text ?? '' };
  const how = change === 'voids' ? { voids: true } : { replacement: { [change]: values[change] } };
  return { type, corrects: entries.at(-1 - (pick % Math.min(4, entries.length || 1))), reason: 'A slip', ...how };
}
