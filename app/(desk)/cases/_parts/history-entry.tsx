import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { DayCaution } from '@/app/_ui/day-caution';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import type { Party } from '@/lib/arrangement/party';
import { saidIn } from '@/lib/documents/dossier/said';
import type { Words } from '@/lib/i18n/words';
import { approverOf, authorNameOf, filesOf } from '@/lib/record/chain';
import type { Entry } from '@/lib/record/entry';
import type { Recorded } from '@/lib/record/history';
import type { CaseView } from '@/lib/server/ledger/view';
import type { OutboxItem } from '@/lib/server/mail/outbox';
import { MailBadge } from '../../outbox/mail-badge';
import { FileLinks } from './file-links';

interface Props {
  entry: Recorded<Entry>;
  view: CaseView;
  mail?: OutboxItem;
  reader: Party;
  words: Words;
  children: ReactNode;
}

export function HistoryEntry({ entry: { act, kept }, view, mail, reader, words, children }: Props): ReactNode {
  const { t } = words;
  const { reference } = view;
  const { number, on, corrects, voids, voided, replacement = {} } = act;
  const first = new Map(saidIn(kept.act, words).map(({ label, value }) => [label, value]));
  const shown = (value: string, was = value): ReactNode => (
    <>
      <span className="whitespace-pre-line">{value}</span>
      {was !== value && <span className="hint block">{t('cases.firstEntered', { value: was })}</span>}
    </>
  );
  const [name, approver] = [authorNameOf(kept), approverOf(kept)];
  const entered = { name: name ?? '', party: { party: act.enteredBy }, time: words.time(kept.recordedAt, reader) };
  return (
    <li className="space-y-1.5 py-3 text-sm first:pt-0">
      <p className="font-semibold">
        <span className={voided ? 'line-through' : ''}>
          {number}. {words.day(on)} · {view.describe(words, number)}
        </span>{' '}
        {voided && <Badge tone="warn">{t('cases.void')}</Badge>}
      </p>
      {on !== kept.act.on && <p className="hint">{t('cases.firstEntered', { value: words.day(kept.act.on) })}</p>}
      <DayCaution day={on} words={words} />
      {corrects && <p>{t(voids ? 'dossier.voids' : 'dossier.corrects', { number: corrects })}</p>}
      {'on' in replacement && <p>{t('dossier.redated', { on: { day: String(replacement.on) } })}</p>}
      <Facts
        facts={saidIn({ ...act, ...replacement, reason: act.reason, offer: undefined, comments: undefined }, words).map(
          ({ label, value }) => [
            label,
            shown(value, corrects && label !== t('dossier.written.reason') ? value : first.get(label)),
          ],
        )}
      />
      <FileLinks reference={reference} files={filesOf(kept)} />
      {mail && (
        <p className="flex flex-wrap items-baseline gap-x-3">
          <MailBadge mail={mail} />
          <Link className="py-0.5 print:hidden" href={`/outbox/${mail.id}`}>
            {t(mail.awaitsOfficer ? 'cases.seeToLetter' : 'cases.openLetter', { number })}
          </Link>
        </p>
      )}
      {children}
      <p className="hint">
        {t(name ? 'dossier.enteredBy' : 'dossier.enteredByStaff', entered)}
        {approver && ` ${t('approval.approvedBy', { name: approver })}`}
      </p>
      {view.correctable.has(number) && (
        <Link className="inline-block py-0.5 print:hidden" href={`/cases/${reference}/correct?number=${number}`}>
          {t('request.correct', { number })}
        </Link>
      )}
    </li>
  );
}
