import type { ReactNode } from 'react';
import { MailBadge } from '@/app/(desk)/outbox/mail-badge';
import { getWords } from '@/app/_server/words';
import { Comparison } from '@/app/_stations/characteristics';
import { Badge } from '@/app/_ui/badge';
import { Callout } from '@/app/_ui/callout';
import { DayCaution } from '@/app/_ui/day-caution';
import { Empty } from '@/app/_ui/empty';
import { Facts } from '@/app/_ui/facts';
import { LetterText } from '@/app/_ui/letter-preview';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { differences } from '@/lib/compliance/differences';
import type { FileDigest } from '@/lib/record/chain';
import type { Words } from '@/lib/i18n/words';
import { deriveState, describeAct, describeFlag, type ActState } from '@/lib/procedures/request';
import { isBackDated } from '@/lib/record/entry';
import { applyCorrections } from '@/lib/record/corrections';
import type { OutboxItem } from '@/lib/server/mail/outbox';
import type { RequestView } from '@/lib/server/cases/requests/get-request';
import { isUndated } from '@/lib/procedures/request/past';
import { nameAssignments } from '../../_parts/name-assignments';
import { actCorrectedBy, actFacts } from './act-facts';
import { isAnswer } from './act-link';
import { ParticularsTable } from './particulars-table';
import { CaseContainers } from '../../../cases/_parts/file-links';

const MOST_COMPARED = 20;

export async function Correspondence({ view, mails }: { view: RequestView; mails: OutboxItem[] }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  return (
    <Section title={t('request.correspondence')}>
      {view.state.acts.length === 0 && <Empty title={t('request.noActs')} hint={t('request.noActsHint')} />}
      <ol>
        {view.state.acts.toReversed().map((act) => (
          <Entry
            key={act.number}
            act={act}
            view={view}
            mail={mails.find(({ actNumber }) => actNumber === act.number)}
            words={words}
          />
        ))}
      </ol>
    </Section>
  );
}

function Entry({
  act,
  view,
  mail,
  words,
}: {
  act: ActState;
  view: RequestView;
  mail?: OutboxItem;
  words: Words;
}): ReactNode {
  const { t } = words;
  const { reference, file } = view;
  const kept = view.chain[act.number - 1];
  if (!kept) return null;
  const total = file.stations.length;
  const stations = act.stations ?? act.replacement?.stations;
  const earlier =
    (stations ?? kept.act.stations) &&
    deriveState({ ...file, acts: file.acts.slice(0, act.number - 1) }, act.on).assignments;
  const uncorrected =
    act.corrects === undefined ? kept.act : actCorrectedBy(act, applyCorrections(file.acts.slice(0, act.number - 1)));
  const mended = (act.corrects === undefined && act.correctedBy.length > 0 ? (kept.act.stations ?? []) : []).flatMap(
    (first) => {
      const present = (act.stations ?? []).find(({ id }) => id === first.id);
      return present && differences(first, present).length === 0 ? [] : [first];
    },
  );
  const link = ({ sha256, name }: FileDigest): ReactNode => (
    <a
      key={sha256 + name}
      href={`/requests/${reference}/files/${sha256}`}
      className="mr-3 inline-block py-0.5 break-all"
    >
      {name}
    </a>
  );
  const entered = {
    time: words.time(kept.recordedAt, act.enteredBy),
    party: { party: act.enteredBy },
    number: act.number,
  };
  return (
    <li className="border-line break-inside-avoid space-y-2 border-t py-3 last:pb-0">
      <div className="flex flex-wrap items-baseline gap-x-3 gap-y-1">
        <h3 className={act.voided ? 'text-muted line-through' : ''}>{describeAct(words, act)}</h3>
        <span className="text-sm">{isUndated(act) ? t('past.dayUnknown') : words.day(act.on)}</span>
        {act.voided && <Badge>{t('request.void')}</Badge>}
        {!act.voided && act.correctedBy.length > 0 && <Badge tone="warn">{t('request.corrected')}</Badge>}
        {isBackDated(kept.act) && <Badge>{t(act.past ? 'past.imported' : 'request.backDated')}</Badge>}
      </div>
      <Facts
        facts={[
          ...actFacts(act, total, words, uncorrected),
          [t('attachments.label'), kept.attachments.length > 0 && kept.attachments.map(link)],
        ]}
      />
      <CaseContainers reference={reference} files={kept.attachments} />
      <ParticularsTable rows={act.particulars ?? act.replacement?.particulars} words={words} />
      {stations?.slice(0, MOST_COMPARED).map((later) => (
        <Comparison
          key={later.id}
          changesOnly
          earlier={earlier?.find(({ id }) => id === later.id)?.station ?? later}
          later={later}
          laterLabel={t('comparison.later')}
        />
      ))}
      {mended.slice(0, MOST_COMPARED).map((first) => (
        <Comparison
          key={first.id}
          changesOnly
          earlier={earlier?.find(({ id }) => id === first.id)?.station ?? first}
          later={first}
          laterLabel={t('act.asFirstEntered')}
        />
      ))}
      {!act.voided && !act.past && <DayCaution day={act.on} words={words} />}
      {act.flags.map((flag) => (
        <Callout key={flag.code} tone="warn">
          <p>{describeFlag(words, flag)}</p>
          {flag.assignments.length < act.assignments.length && (
            <p>{t('request.concerns', { ids: nameAssignments(words, flag.assignments, total) })}</p>
          )}
        </Callout>
      ))}
      {kept.letters.map(({ kind, subject, text, files }) => (
        <div key={kind} className="text-sm">
          <details>
            <summary>{subject}</summary>
            <LetterText text={text} label={subject} />
          </details>
          {files.map(link)}
          <CaseContainers reference={reference} files={files} />
        </div>
      ))}
      {mail && (
        <p className="text-sm">
          <MailBadge mail={mail} />{' '}
          <Link href={`/outbox/${mail.id}`} className="ml-2 print:hidden">
            {t('request.inOutbox')}
          </Link>
        </p>
      )}
      <p className="text-muted text-xs">
        {kept.authorName === null
          ? t('request.enteredItself', entered)
          : t('request.enteredBy', { ...entered, author: kept.authorName })}
        {kept.staffOnly?.approvedBy && ` ${t('approval.approvedBy', { name: kept.staffOnly.approvedBy })}`}
        {kept.letters.length === 0 && view.exchangeable.includes(act.number) && (
          <a href={`/requests/${reference}/exchange/${act.number}`} className="ml-3 inline-block py-1 print:hidden">
            {t('exchange.download', { number: act.number })}
          </a>
        )}
        {view.correctable.includes(act.number) && act.inLetter && isAnswer(act) && !act.voided && (
          <Link href={`/letters/answer?corrects=${act.inLetter}`} className="ml-3 inline-block py-1 print:hidden">
            {t('grid.correctLetter')}
          </Link>
        )}
        {view.correctable.includes(act.number) && (
          <Link
            href={`/requests/${reference}/correct?number=${act.number}`}
            className="ml-3 inline-block py-1 print:hidden"
          >
            {t('request.correct', { number: act.number })}
          </Link>
        )}
      </p>
    </li>
  );
}
