import type { ReactNode } from 'react';
import { Outgoing } from '@/app/(desk)/approvals/outgoing';
import { Comparison } from '@/app/_stations/characteristics';
import { VerdictBadge } from '@/app/_stations/verdict-badge';
import { Callout } from '@/app/_ui/callout';
import { DueDay } from '@/app/_ui/due-day';
import { Facts } from '@/app/_ui/facts';
import { LetterPreview } from '@/app/_ui/letter-preview';
import { Table } from '@/app/_ui/table';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { describeAct, describeDerivation, describeFlag, isReceipt } from '@/lib/procedures/request';
import type { ActPreview } from '@/lib/server/cases/requests/record-act';
import { StatusBadge } from '../../_parts/badges';
import { groupsOf, nameAssignments } from '../../_parts/name-assignments';
import { actCorrectedBy, actFacts } from '../_parts/act-facts';
import { ParticularsTable } from '../_parts/particulars-table';
import { ConsentReview } from './consent-review';

interface Props {
  preview: ActPreview;
  attachmentNames: string[];
  words: Words;
}

/** An act before it is made: what it says, what it will change, and its letters. */
export function ActReview({ preview, attachmentNames, words }: Props): ReactNode {
  const { act, before, after, results, letters, mailed } = preview;
  const { t } = words;
  const total = after.assignments.length;
  const earlier = new Map(before.assignments.map((each) => [each.id, each]));
  const covered = new Set(act.assignments);
  const effects = groupsOf(
    after.assignments.filter(({ id }) => covered.has(id)),
    ({ id, status, dueOn }) => [earlier.get(id)?.status, status, dueOn],
  );
  const incomplete = results.filter(({ findings }) => findings.some(({ missing }) => missing)).map(({ id }) => id);
  const changed = new Set(act.stations?.map(({ id }) => id));
  const textAlone =
    act.type === 'object' && changed.size > 0 && act.counterProposal
      ? act.assignments.filter((id) => !changed.has(id))
      : [];
  const delivery = letters.length === 0 ? 'noLetter' : mailed ? 'mailed' : 'printed';
  return (
    <>
      <Facts
        facts={[
          [t('act.act'), describeAct(words, act)],
          [t('act.day'), words.day(act.on)],
          ...actFacts(act, total, words, actCorrectedBy(act, before.acts)),
          [t('attachments.label'), attachmentNames.join(', ')],
        ]}
      />
      {(act.stations ?? act.replacement?.stations)?.map((later, index) => (
        <div key={later.id} className="space-y-1">
          <Comparison
            changesOnly
            earlier={earlier.get(later.id)?.station ?? later}
            later={later}
            laterLabel={t('comparison.later')}
          />
          {results[index] && (
            <Facts facts={[[t('request.article2'), <VerdictBadge key="verdict" verdict={results[index].verdict} />]]} />
          )}
        </div>
      ))}
      <ParticularsTable rows={act.particulars} words={words} />
      <ConsentReview preview={preview} words={words} />
      {after.acts.flatMap(({ number, flags }) => {
        const known = before.acts.find((each) => each.number === number)?.flags ?? [];
        return flags
          .filter(({ code }) => !known.some((flag) => flag.code === code))
          .map((flag) => (
            <Callout
              key={`${number}/${flag.code}`}
              tone="warn"
              title={
                number === act.number
                  ? describeFlag(words, flag)
                  : t('act.flagsEntry', { number, flag: describeFlag(words, flag) })
              }
            />
          ));
      })}
      {incomplete.length > 0 && (
        <Callout tone="warn" title={t('act.incomplete', { ids: nameAssignments(words, incomplete, total) })} />
      )}
      {textAlone.length > 0 && (
        <Callout tone="warn" title={t('act.textAlone', { ids: nameAssignments(words, textAlone, total) })} />
      )}
      {letters.length > 0 && <input type="hidden" name="withLetter" value="yes" />}
      <h3>{t('act.effect')}</h3>
      <Table
        label={t('act.effect')}
        columns={[t('request.assignments'), t('act.before'), t('act.after'), t('requests.due')]}
      >
        <tbody>
          {effects.map((group) => {
            const [{ id, status, dueOn, dueOnWhy }] = group;
            return (
              <tr key={id}>
                <th scope="row">
                  {nameAssignments(
                    words,
                    group.map((each) => each.id),
                    total,
                  )}
                </th>
                <td>
                  <StatusBadge status={earlier.get(id)?.status ?? 'draft'} />
                </td>
                <td>
                  <StatusBadge status={status} />
                </td>
                <td>
                  {dueOn && (
                    <DueDay day={dueOn} today={after.day} why={dueOnWhy && describeDerivation(words, dueOnWhy)} />
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      <Outgoing when={letters.length > 0}>
        <Callout tone={delivery === 'noLetter' ? 'neutral' : 'info'}>
          {t(`act.${delivery}`, { party: { party: otherParty(act.party) } })}
        </Callout>
      </Outgoing>
      {letters.length === 0 && isReceipt(act.type) && act.party === act.enteredBy && (
        <Callout tone="warn">{t('act.unconfirmed', { party: { party: otherParty(act.party) } })}</Callout>
      )}
      {letters.map(({ kind, subject, text, files: [pdf] }, index) => (
        <LetterPreview
          key={kind}
          open={index === 0}
          subject={subject}
          text={text}
          pdf={pdf && { name: pdf.name, base64: pdf.content.toString('base64') }}
        />
      ))}
    </>
  );
}
