import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isRefusal } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { allowedActs, currentState } from '@/lib/procedures/request';
import { day, noon } from '@/lib/procedures/request/testing/files';
import { moveClockTo, now } from '../../platform/clock';
import { db } from '../../database/client';
import { sweep } from '../../jobs/sweep';
import { openOffice, RUSSIA } from '../../jobs/testing/office';
import { contextOf } from '../../ledger/correct';
import { readRequest } from '../requests/stored-request';
import { deliverMail, endPauses } from '../../jobs/deliver';
import { sendAgain } from './send-again';
import { writeAnew } from './write-anew';

const office = openOffice();
const SITES = { A: 'Zilupe', B: 'Pasiene' };
const UNANSWERED = /^(awaiting|reminder-due|final-period|extra-time|overdue)/;

const some = fc.constantFrom(undefined, undefined, ['A'], ['B']);
const pick = fc.noBias(fc.nat(999));
const steps = fc.oneof(
  { weight: 9, arbitrary: fc.record({ act: pick, daysAgo: fc.constantFrom(0, 0, 0, 0, 1, 20), assignments: some }) },
  { weight: 3, arbitrary: fc.record({ correct: pick, how: pick }) },
  { weight: 2, arbitrary: fc.record({ wait: fc.constantFrom(1, 15, 71) }) },
  { weight: 1, arbitrary: fc.record({ server: fc.constantFrom(0, 451, 550) }) },
  { weight: 1, arbitrary: fc.constant({ officer: true }) },
);
const histories = fc.tuple(fc.constantFrom('LVA', 'RUS'), fc.array(steps, { minLength: 8, maxLength: 12 }));

/**
 * The oracle. It reads the mail that arrived, as its addressee would, beside the statuses that the officers see, and
 * shares no code with the rule. It gives what is wrong with the letter.
 */
function faultsOf({ text, attachments }, state) {
  const { number, act: enclosed } = JSON.parse(
    attachments.find(({ filename }) => filename.endsWith('.json')).content,
  ).content;
  const act = state.acts.find((each) => each.number === number);
  const named = state.assignments.filter(({ id }) => text.includes(SITES[id]));
  const has = (...words) => words.every((each) => !each || text.includes(each));
  const faults = {
    voided: act.voided,
    'goes on paper': (act.channel ?? 'email') !== 'email',
    'names another assignment': named.length === 0 || named.some(({ id }) => !act.assignments.includes(id)),
    'lacks a value of its act': !has(wordsFor().day(act.on), act.letter, act.conditions, act.counterProposal),
    'has a condition that its act lacks': has('Tilt') && !act.conditions && act.type === 'agree',
    'encloses another act': ['on', 'letter', 'conditions', 'until', 'assignments'].some(
      (key) => `${enclosed[key]}` !== `${act[key]}`,
    ),
    'is irregular': act.flags.some(
      ({ kind, code, assignments }) =>
        kind === 'irregular' && code !== 'reminder-was-early' && named.some(({ id }) => assignments.includes(id)),
    ),
    'asks for an answer that is not owed':
      ['send', 'propose', 'remind', 'grant-extra-time'].includes(act.type) &&
      named.some(({ status }) => !UNANSWERED.test(status)),
    'is on record as received':
      !has('repeats') &&
      !has('copy') &&
      named.every(
        ({ round }) =>
          (round.openedBy === number && round.receivedOn) ||
          (has('is the urgent reminder') && round.reminderReceivedOn),
      ),
    'threatens a consent that is barred':
      has('will be deemed to have agreed') && named.some(({ round }) => round.deemedConsentBarred),
    'gives another last day':
      has('The period for your answer ended') && named.some(({ round }) => !has(wordsFor().day(round.periodEnd.day))),
    'gives a consent that is not on record':
      ['agree', 'accept-counter-proposal'].includes(act.type) &&
      named.some(({ status, outcome }) => status !== 'withdrawn' && outcome?.act !== number),
    'refuses what is agreed':
      act.type === 'object' &&
      named.some(({ outcome, round }) => outcome?.basis === 'agreed' && round.openedBy < number),
    'is about nothing that is left':
      act.type !== 'withdraw' && !act.type.includes('dispute') && named.every(({ status }) => status === 'withdrawn'),
  };
  return Object.keys(faults).filter((name) => faults[name]);
}

/** What the other Party must have been told, whatever the rule thinks: the acts on which today's statuses rest. */
function restsOn({ id, status, round, outcome }, { acts }) {
  const last = (type) =>
    acts.findLast(
      (act) =>
        act.type === type &&
        !act.voided &&
        act.assignments.includes(id) &&
        !act.flags.some((flag) => flag.kind !== 'note' && flag.assignments.includes(id)),
    )?.number;
  if (status === 'awaiting-receipt' && !round.receivedOn && !round.extraTime) return round.openedBy;
  if (status === 'agreed') return outcome.act;
  return last({ 'awaiting-reminder-receipt': 'remind', objected: 'object', withdrawn: 'withdraw' }[status]);
}

const unlessRefused = (work) => work.catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)));

test(
  'no letter is handed over that the record no longer supports, and none that is needed is lost',
  { timeout: 600_000 },
  async () => {
    const seen = { left: 0, anew: 0, stops: new Set() };
    let today = 0;

    async function run([party, history]) {
      await db().mail.deleteMany();
      await db().request.updateMany({ data: { sweepAt: null } });
      moveClockTo(noon((today += 1)));
      const reference = await office.file(party, {
        type: 'send',
        channel: party === 'LVA' ? 'email' : 'fax',
        letter: 'No-1',
      });
      const read = async () => (await readRequest({ reference })).file;
      const letters = (where) => db().mail.findMany({ where: { kind: 'letter', ...where } });
      const told = new Set();

      async function deliver(code) {
        if (code) office.smtp.refuse(code);
        else office.smtp.accept();
        await endPauses();
        await deliverMail();
        const state = currentState(await read(), now());
        const accepted = office.smtp.mails.splice(0);
        for (const mail of [...accepted, ...office.smtp.refused.splice(0)].filter(({ recipients }) =>
          recipients.includes(RUSSIA),
        )) {
          expect(faultsOf(mail, state), mail.text).toEqual([]);
          if (!accepted.includes(mail)) continue;
          seen.left += 1;
          const [, number] = /-(\d+)\.borderband/.exec(mail.attachments.map(({ filename }) => filename).join());
          told.add(Number(number));
        }
      }

      async function officer() {
        for (const { id, stop } of await letters({ state: 'failed' })) {
          if (stop) seen.stops.add(stop.code);
          await unlessRefused(sendAgain(office.officer, id));
          if (await unlessRefused(writeAnew(office.officer, id))) seen.anew += 1;
        }
      }

      for (const step of history) {
        const file = await read();
        const number = file.acts.length + 1;
        if ('act' in step) {
          const allowed = allowedActs(file, contextOf(office.officer));
          // Those that end everything, or change nothing, would crowd out the rest.
          const choices = allowed.flatMap((each) => Array(/withdraw|dispute/.test(each.type) ? 1 : 4).fill(each.type));
          const type = choices[step.act % choices.length];
          const details = {
            agree: { conditions: step.act % 2 ? `Tilt ${number}°` : undefined },
            object: { calculations: '61 dB', counterProposal: `${number} dB less` },
            propose: { calculations: '55 dB', channel: 'email' },
            send: { channel: 'email' },
            remind: { channel: 'email' },
            'ask-extra-time': { until: day(today + 80) },
            'grant-extra-time': { until: day(today + 80) },
          }[type];
          const { assignments, daysAgo } = step;
          await unlessRefused(
            office.enter(reference, {
              type,
              on: day(today - daysAgo),
              letter: `No-${number}`,
              assignments,
              ...details,
            }),
          );
        } else if ('correct' in step) {
          const target = file.acts.at(-1 - (step.correct % Math.min(3, file.acts.length)));
          const replacements = [
            undefined,
            { on: day(today - 1) },
            { letter: `Other-${number}` },
            { assignments: target.assignments.length > 1 ? ['B'] : ['A', 'B'] },
            target.channel ? { channel: 'fax' } : { conditions: `Tilt ${number}.5°` },
          ];
          const replacement = replacements[step.how % replacements.length];
          const change = replacement ? { replacement } : { voids: true };
          await unlessRefused(
            office.enter(reference, { type: 'correct', corrects: target.number, reason: 'Slip', ...change }),
          );
        } else if ('wait' in step) {
          moveClockTo(noon((today += step.wait)));
          await sweep();
        } else if ('server' in step) await deliver(step.server);
        else await officer();
      }

      await deliver(0);
      await officer();
      await deliver(0);
      const state = currentState(await read(), now());
      const all = await letters({});
      expect(
        all.filter(({ state, obstacle, stop }) => state === 'queued' || obstacle === 'refused' || stop?.owed.length),
      ).toEqual([]);
      for (const assignment of state.assignments) {
        const number = restsOn(assignment, state);
        const own = all.filter(({ actNumber }) => actNumber === number);
        const isSeenTo = told.has(number) || own.some(({ obstacle }) => obstacle === 'on-paper');
        expect(
          own.length === 0 || isSeenTo,
          `Act ${number} of ${JSON.stringify([state.acts, own.map(({ stop }) => stop)])}`,
        ).toBe(true);
      }
    }

    await fc.assert(fc.asyncProperty(histories, run), {
      seed: 2019,
      numRuns: 25,
      endOnFailure: true,
    });
    expect(seen.left).toBeGreaterThan(15);
    expect(seen.anew).toBeGreaterThan(3);
    expect(seen.stops.size).toBeGreaterThan(5);
  },
);
