import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Callout } from '@/app/_ui/callout';
import { Link } from '@/app/_ui/link';
import { getMessage } from '@/lib/server/cases/inbox';
import { ownReceipts, type RequestView } from './[id]/meanings-of';

/** After their request or reminder was recorded from a message: our receipt is next, and has the day of its arrival. */
export async function ReceiptNotice({ view, id }: { view: RequestView; id: string }): Promise<ReactNode> {
  const words = await getWords();
  const message = await load((actor) => getMessage(actor, id));
  return ownReceipts(view, message, words).map(({ href, label }) => (
    <Callout key={href} title={words.t('inboxPage.carried.arrived', { on: { day: message.arrivedOn } })}>
      <Link href={href} className="inline-block py-0.5">
        {label}
      </Link>
    </Callout>
  ));
}
