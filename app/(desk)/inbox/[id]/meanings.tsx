import type { ReactNode } from 'react';
import { addressOf } from '@/app/_ui/address';
import { Link } from '@/app/_ui/link';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import type { WholeMessage } from '@/lib/server/cases/inbox';
import { enclosuresOf } from './enclosures';
import { meaningsIn, type Meaning } from './meanings-of';

const EXCHANGE_FILE = /\.borderband\b.*\.json$/i;
const NO_TABLE = /\.(pdf|png|jpe?g|gif|tiff?|bmp|eml|msg|p7s|sig|vcf)$/i;

interface Props {
  actor: Actor;
  message: WholeMessage;
  words: Words;
}

/** The forms that a letter can open. None records anything until it is reviewed and confirmed. */
export async function Meanings({ actor, message, words }: Props): Promise<ReactNode> {
  const { t } = words;
  const party = otherParty(actor.party);
  const named = { party: { party } };
  if (actor.hostedParties.includes(party)) return <p>{t('inboxPage.means.hosted', named)}</p>;

  const to = (path: string, query: Parameters<typeof addressOf>[1]): string =>
    addressOf(path, { ...query, message: message.id });
  const cases = await Promise.all(
    message.matches.map(async (match) => ({ ...match, ...(await meaningsIn(actor, message, match, words)) })),
  );
  const enclosures = await enclosuresOf(actor, message);
  const exchanges = enclosures
    .filter(({ name }) => EXCHANGE_FILE.test(name))
    .map(({ name, place }) => ({
      href: to('/requests/exchange', place),
      label: t('inboxPage.means.exchange', { name }),
    }));
  const request = cases.filter(({ isAnswerable }) => isAnswerable).map(({ reference }) => reference);
  const answer = { href: to('/letters/answer', { party, request }), label: t('grid.title.record', named) };
  const count = message.answers.length;
  const annexes = enclosures
    .filter(({ name }) => !EXCHANGE_FILE.test(name) && !NO_TABLE.test(name))
    .map(({ name, place }) => ({
      href: to('/check', { party, incoming: '1', ...place }),
      label: t('inboxPage.means.request', { name }),
    }));
  const typed = { href: to('/check', { party, incoming: '1' }), label: t('requests.enterIncoming', named) };
  const report = { href: to('/interference/new', { from: party }), label: t('inboxPage.means.report') };

  return (
    <>
      {exchanges.length > 0 && <Buttons title={t('inboxPage.means.exchanges')} meanings={exchanges} isLikely />}
      <Buttons
        title={count > 0 ? t('inboxPage.means.answers', { count }) : t('inboxPage.means.answer')}
        meanings={[answer]}
        isLikely={count > 0 && exchanges.length === 0}
      />
      {cases.map(({ reference, meanings }) => (
        <Buttons
          key={reference}
          title={t('inboxPage.means.inCase', { reference })}
          meanings={[
            ...meanings,
            { href: to(`/cases/${reference}/letter`, { direction: 'in' }), label: t('ordinaryLetter.record') },
          ]}
        />
      ))}
      <Buttons title={t('inboxPage.means.newCase')} meanings={[...(annexes.length > 0 ? annexes : [typed]), report]} />
    </>
  );
}

function Buttons({ title, meanings, isLikely }: { title: string; meanings: Meaning[]; isLikely?: boolean }): ReactNode {
  return (
    <div className="space-y-1.5">
      <h3>{title}</h3>
      <div className="flex flex-wrap gap-2">
        {meanings.map(({ href, label }) => (
          <Link
            key={href}
            href={href}
            className={`button wrap-anywhere ${isLikely ? 'button-primary' : 'button-small'}`}
          >
            {label}
          </Link>
        ))}
      </div>
    </div>
  );
}
