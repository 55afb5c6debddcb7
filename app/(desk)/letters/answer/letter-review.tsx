import type { ReactNode } from 'react';
import { Outgoing } from '@/app/(desk)/approvals/outgoing';
import { groupsOf, nameAssignments } from '@/app/(desk)/requests/_parts/name-assignments';
import { Comparison } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { LetterPreview } from '@/app/_ui/letter-preview';
import { otherParty } from '@/lib/arrangement/party';
import { isSameAssignment } from '@/lib/compliance/differences';
import type { Words } from '@/lib/i18n/words';
import { currentState, describeFlag } from '@/lib/procedures/request';
import type { Actor } from '@/lib/server/accounts/actor';
import type { AnswersPreview } from '@/lib/server/cases/answers';
import { fileSeenBy } from '@/lib/server/cases/requests/access';
import { now } from '@/lib/server/platform/clock';
import type { LetterInput } from './letter-input';
import { keyOf } from './sheet';
import { SizeWarning } from '../../outbox/size-warning';

const CHANGES_SHOWN = 50;

interface Props {
  letter: LetterInput;
  words: Words;
}

const named = (words: Words, rows: { id: string }[]): string =>
  nameAssignments(
    words,
    rows.map(({ id }) => id),
    Infinity,
  );

/** What the letter says in sum, and what of the grid is not recorded. */
export function LetterSum({ letter: { given, input, requests }, words }: Props): ReactNode {
  const { t } = words;
  const { sum, answers, unclear, unmatched } = given;
  if (input.voids) return <Callout tone="warn" title={t('grid.voided')} />;
  const withOutcome = (wanted: string): string =>
    named(
      words,
      answers.filter(({ outcome }) => outcome === wanted),
    );
  return (
    <>
      <Callout title={t('grid.sum', sum)} />
      <Facts
        facts={[
          [t('act.letter'), input.letter],
          [t('grid.on'), input.on && words.day(input.on)],
          [t('grid.arrivedOn'), input.arrivedOn && words.day(input.arrivedOn)],
          [t('menu.requests'), words.list(requests.map(({ reference }) => reference))],
          [t('grid.group.agree'), withOutcome('agree')],
          [t('grid.group.object'), withOutcome('object')],
          [t('attachments.label'), input.attachments.map(({ name }) => name).join(', ')],
          [t('act.reason'), input.reason],
        ]}
      />
      {unclear.length > 0 && (
        <Callout tone="warn" title={t('grid.unclear', { ids: nameAssignments(words, unclear, Infinity) })} />
      )}
      {unmatched > 0 && <Callout tone="warn" title={t('grid.unplaced', { count: unmatched })} />}
    </>
  );
}

/** What the record will remark, which figures a consent covers, and the letter as it will go. */
export function LetterEffect(props: Props & { preview: AnswersPreview; actor: Actor }): ReactNode {
  const {
    letter: { given, requests },
    preview: { flags, letter, mailed },
    actor,
    words,
  } = props;
  const { t } = words;
  const agreed = new Set(given.answers.filter(({ outcome }) => outcome === 'agree').map(keyOf));
  const changed = requests.flatMap((request) => {
    const file = fileSeenBy(actor, request);
    return currentState(file, now()).assignments.flatMap(({ id, station }, index) => {
      const [first, key] = [file.stations[index], keyOf({ reference: request.reference, id })];
      return first && agreed.has(key) && !isSameAssignment(first, station) ? { id, key, first, station } : [];
    });
  });
  const textAlone = given.answers.filter(({ counterProposal, station }) => counterProposal && !station);
  const [pdf] = letter?.files ?? [];
  return (
    <>
      {groupsOf(flags, ({ reference, code }) => [reference, code]).map((group) => {
        const [{ reference, kind, code }] = group;
        return (
          <Callout key={reference + code} tone="warn" title={describeFlag(words, { kind, code, assignments: [] })}>
            {reference} · {t('request.concerns', { ids: named(words, group) })}
          </Callout>
        );
      })}
      {changed.length > 0 && <Callout title={t('act.coversChanged', { ids: named(words, changed) })} />}
      {changed.slice(0, CHANGES_SHOWN).map(({ key, first, station }) => (
        <Comparison
          key={key}
          changesOnly
          earlier={first}
          later={station}
          laterLabel={t('request.askedCharacteristics')}
        />
      ))}
      {letter && textAlone.length > 0 && (
        <Callout tone="warn" title={t('act.textAlone', { ids: named(words, textAlone) })} />
      )}
      <Outgoing when={Boolean(letter)}>
        <Callout tone={letter ? 'info' : 'neutral'}>
          {t(`act.${letter ? (mailed ? 'mailed' : 'printed') : 'noLetter'}`, {
            party: { party: otherParty(given.party) },
          })}
        </Callout>
      </Outgoing>
      {mailed && <SizeWarning letter={letter} attachments={props.letter.input.attachments} />}
      {letter && (
        <>
          <input type="hidden" name="withLetter" value="yes" />
          <LetterPreview
            open
            subject={letter.subject}
            text={letter.text}
            pdf={pdf && { name: pdf.name, base64: Buffer.from(pdf.content).toString('base64') }}
          />
        </>
      )}
    </>
  );
}
