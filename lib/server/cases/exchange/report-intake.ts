import type { ReportFile } from '@/lib/formats/exchange-file/case-file';
import { damaged } from '@/lib/formats/exchange-file/envelope';
import { correctionRules, partyOfStep } from '@/lib/procedures/interference';
import { decideCorrection } from '@/lib/record/decide-correction';
import type { Actor } from '../../accounts/actor';
import { contextOf, readCorrection } from '../../ledger/correct';
import { actsOf } from '../../ledger/read';
import { todayIn } from '../../platform/clock';
import { correctionSchema } from '../interference/case';
import { fileReport, previewReport } from '../interference/file-report';
import { previewReportStep, recordReportStep } from '../interference/record-step';
import { getReport } from '../interference/stored-report';
import type { Intake } from './intake';

export function reportIntake(actor: Actor, file: ReportFile): Intake {
  const { from, act, report } = file;
  const { channel, text } = act.type === 'correct' ? { channel: undefined, text: undefined } : act;
  // For an hour of each winter night, Moscow is a day ahead of Riga.
  const today = todayIn(actor.party);
  const on = act.on > today && act.on === todayIn(from) ? today : act.on;
  return {
    file,
    async open(papers) {
      // The file must not be able to look into our register.
      if (!report || 'registerEntry' in report) throw damaged();
      const body = { ...report, reportingParty: from, on, channel, ...papers };
      const interference = await previewReport(actor, body);
      return {
        step: { act: interference.event, interference },
        record: async () => ({ ...(await fileReport(actor, body)), number: 1 }),
      };
    },
    async read(reference) {
      const stored = await getReport(actor, reference);
      return {
        stored,
        mayBe: (number, isSameNumber) =>
          isSameNumber || stored.events.find((each) => each.number === number)?.text === text,
        async step(papers) {
          const { type } = act;
          // The operation reads the Party from the step, and would send a step of ours as our own letter.
          if (type === 'report' || type === 'correct' || partyOfStep(type, stored.reportingParty) !== from)
            throw damaged();
          const body = { type, text, on, channel, version: stored.chain.length, ...papers };
          const interference = await previewReportStep(actor, reference, body);
          return {
            step: { act: interference.event, interference },
            record: async () => ({ reference, ...(await recordReportStep(actor, reference, body)) }),
          };
        },
        judge(input) {
          const [entries, context] = [actsOf(stored), contextOf(actor)];
          const command = readCorrection(actor, stored, correctionSchema, input);
          return decideCorrection(entries, command, context, correctionRules(entries, context));
        },
      };
    },
  };
}
