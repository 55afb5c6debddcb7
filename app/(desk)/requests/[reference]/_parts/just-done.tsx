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
  const { inLetter } = entry.act;
  const entries = view.chain.filter((each) => each === entry || (inLetter && each.act.inLetter === inLetter));
  const numbers = entries.map(({ act }) => act.number);
  const raised = view.state.acts.flatMap((act) => (numbers.includes(act.number) ? act.flags : []));
  const flags = [...new Map(raised.map((flag) => [flag.code, flag])).values()];
  const mailed = mails.some(({ actNumber }) => numbers.some((each) => each === actNumber));
  const toPrint = entries
    .flatMap(({ letters }) => letters)
    .slice(mailed ? 1 : 0)
    .flatMap(({ subject, files: [pdf] }) => (pdf ? [{ subject, pdf }] : []));
  return (
    <div role="status" className="print:hidden">
      <Callout
        tone={flags.length > 0 ? 'warn' : 'good'}
        title={t('request.recorded', {
          act: words.list(entries.map(({ act }) => describeAct(words, act))),
          on: { day: entry.act.on },
        })}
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
