import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { describeAct, describeFlag } from '@/lib/procedures/request';
import type { OutboxItem } from '@/lib/server/mail/outbox';
import type { RequestView } from '@/lib/server/cases/requests/get-request';

/** Confirms the act that was just made, and hands over any letter that the officer must now print. */
export async function JustDone({
  view,
  number,
  mails,
}: {
  view: RequestView;
  number: number;
  mails: OutboxItem[];
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const entry = view.chain[number - 1];
  if (!entry) return null;
  const flags = view.state.acts.find((act) => act.number === number)?.flags ?? [];
  const mailed = mails.some(({ actNumber }) => actNumber === number);
  const toPrint = entry.letters
    .slice(mailed ? 1 : 0)
    .flatMap(({ subject, files: [pdf] }) => (pdf ? [{ subject, pdf }] : []));
  return (
    <div role="status" className="print:hidden">
      <Callout
        tone={flags.length > 0 ? 'warn' : 'good'}
        title={t('request.recorded', { act: describeAct(words, entry.act), on: { day: entry.act.on } })}
      >
        {flags.map((flag) => (
          <p key={flag.code}>{describeFlag(words, flag)}</p>
        ))}
        {mailed && <p>{t('request.queued')}</p>}
        {toPrint.map(({ subject, pdf }) => (
          <p key={pdf.sha256}>
            <a href={`/requests/${view.reference}/files/${pdf.sha256}`}>{t('request.print', { subject })}</a>
          </p>
        ))}
      </Callout>
    </div>
  );
}
