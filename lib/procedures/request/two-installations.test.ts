import fc from 'fast-check';
import { expect, test } from 'vitest';
import { currentState, decideExchanged, isReceipt, partyOf } from '.';
import { rootOf } from '@/lib/record/corrections';
import { coveredBy } from './covered-by';
import { wasLetter } from '@/lib/record/entry';
import { act, attempt, enter, newFile, noon } from './testing/files';
import { commandOf, tries } from './testing/histories';

const START = { ...newFile(), stations: newFile().stations.map((station) => ({ ...station, eirpDbm: 60 })) };
const stationAt = (eirpDbm) => ({ ...START.stations[0], eirpDbm });

/** The rules alone. Files, databases and the register are tried in lib/server/cases/exchange. */
function installation(party, skewMs) {
  const site = {
    file: START,
    post: [],
    context: (today) => ({
      actingParty: party,
      hostedParties: [party],
      now: new Date(noon(today).getTime() + skewMs + site.file.acts.length * 1000),
    }),
    ownEntries: () => site.file.acts.filter(({ origin }) => !origin).map(({ number }) => number),
    make(command, today, other) {
      if (attempt(site.file, command, site.context(today)) !== 'recorded') return;
      site.file = enter(site.file, [command], site.context(today));
      const made = site.file.acts.at(-1);
      const origin = { party, number: made.number, turn: made.turn, wasLetter: wasLetter(made) };
      other.post.push({ made, origin: { ...origin, covers: coveredBy(site.file, made) } });
    },
    take(pick, today) {
      if (site.post.length === 0) return;
      const index = pick % site.post.length;
      const { made, origin } = site.post[index];
      const target = site.file.acts.find((each) => each.origin && each.origin.number === made.corrects);
      if (made.corrects && !target) return;
      const recorded = decideExchanged(
        site.file,
        { ...made, letter: 'L', corrects: target?.number },
        origin,
        site.context(today),
      );
      site.file = { ...site.file, acts: [...site.file.acts, recorded] };
      site.post.splice(index, 1);
    },
    shown: (today) =>
      currentState(site.file, noon(today)).assignments.map(({ outcome, counterProposal, ...rest }) => ({
        ...rest,
        ...{ round: undefined, earlierRounds: rest.earlierRounds.length },
        outcome: outcome && { ...outcome, act: undefined },
        counterProposal: counterProposal && { ...counterProposal, act: undefined },
      })),
  };
  return site;
}

test('two installations that pass on all their acts, in any order, come to the same', () => {
  const steps = fc.array(fc.tuple(tries, fc.array(fc.nat(9), { maxLength: 3 })), { minLength: 8, maxLength: 25 });
  const reached = new Set();
  fc.assert(
    fc.property(steps, fc.constantFrom(0, -60_000, 60_000), (all, skewMs) => {
      const sites = { LVA: installation('LVA', 0), RUS: installation('RUS', skewMs) };
      const other = (party) => sites[party === 'LVA' ? 'RUS' : 'LVA'];
      let today = 0;
      sites.LVA.make(act('send', 0), today, sites.RUS);
      sites.RUS.take(0, today);
      for (const [each, picks] of all) {
        today += each.wait;
        const party = (!isReceipt(each.type) && partyOf(each.type, 'LVA')) || (each.pick % 2 ? 'LVA' : 'RUS');
        const site = sites[party];
        for (const pick of picks) site.take(pick, today);
        site.make(commandOf(each, today, site.ownEntries(), stationAt), today, other(party));
      }
      for (const site of Object.values(sites)) for (let pick = 7; site.post.length > 0; pick++) site.take(pick, today);
      for (const when of [0, Math.floor(today / 2), today, today + 100])
        expect(sites.RUS.shown(when)).toEqual(sites.LVA.shown(when));
      for (const { outcome, status } of sites.LVA.shown(today + 100)) reached.add(outcome?.basis ?? status);
      for (const each of sites.LVA.file.acts)
        if (each.origin && each.corrects) reached.add(`corrected ${rootOf(sites.LVA.file.acts, each).type}`);
    }),
    { seed: 2019, numRuns: 300 },
  );
  expect([...reached]).toEqual(
    expect.arrayContaining(['agreed', 'counter-proposal-accepted', 'objected', 'corrected agree', 'corrected object']),
  );
});

test('an acceptance by file counts only for what was offered', () => {
  const [riga, moscow] = [installation('LVA', 0), installation('RUS', 0)];
  riga.make(act('send', 0), 0, moscow);
  moscow.take(0, 0);
  moscow.make(act('object', 1, { stations: [stationAt(50)] }), 1, riga);
  riga.take(0, 1);
  riga.make(act('accept-counter-proposal', 2, { assignments: ['A'] }), 2, moscow);
  moscow.post[0].origin.covers[0].station = stationAt(66);
  moscow.take(0, 2);
  expect(moscow.shown(2)[0]).toMatchObject({ status: 'objected', outcome: null });
});
