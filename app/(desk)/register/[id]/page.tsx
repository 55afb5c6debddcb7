import type { ReactNode } from 'react';
import { describeLimits } from '@/lib/wording/limits';
import { describeTerms } from '@/lib/wording/check';
import { StationMap } from '@/app/_map/station-map';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Characteristics } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Select, TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { isStaff } from '@/lib/server/accounts/roles';
import { STATES, type Entry } from '@/lib/server/register/entry';
import { getEntry } from '@/lib/server/register/get-entry';
import { StateBadge } from '../_parts/state-badge';
import { removeAction, setStateAction } from './actions';
import { Figures } from './figures';
import { History } from './history';
import { mayChange } from './may-change';

const SOURCE_PAGES = { request: '/requests', preliminary: '/preliminary', application: '/applications' };

export default async function EntryPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const words = await getWords();
  const { t, day } = words;
  const { id } = await params;
  const { actor, entry } = await load(async (actor) => ({ actor, entry: await getEntry(actor, id) }));
  const { station, predecessor, successors, supersededBy, supersedes } = entry;
  const basisLink = (other: Entry): ReactNode => (
    <span key={other.id} className="block">
      <Link href={`/register/${other.id}`}>
        {[t(`register.basis.${other.basis}`), other.reference].filter(Boolean).join(', ')}
      </Link>{' '}
      {describeTerms(other, words).join(' ')}
    </span>
  );
  return (
    <PageFrame
      title={station.id}
      lead={station.name}
      mark={<StateBadge entry={entry} />}
      actions={
        mayChange(actor, entry) && (
          <Link href={`/register/${id}/change`} className="button">
            {t('limits.change.title')}
          </Link>
        )
      }
      back={{ href: '/register', label: t('register.title') }}
    >
      {entry.fallenAway && (
        <Callout
          tone="warn"
          title={t(entry.source === 'import' ? 'register.removal.done' : 'register.event.fell-away')}
        />
      )}
      {entry.superseded && <Callout title={t('register.event.superseded')} />}
      {entry.excludes820To821Mhz && <Callout tone="warn" title={t('check.excludes820To821')} />}
      {!entry.fallenAway && station.replaces !== undefined && entry.basis !== 'pending' && !entry.hasPredecessor && (
        <Callout tone="warn" title={t('register.replacesNothing', { id: station.replaces })} />
      )}
      {successors.length > 0 && entry.state !== 'ceased' && <Callout title={t('register.awaitsSuccessor')} />}
      <Section title={t('register.column.basis')}>
        <Facts
          facts={[
            [t('register.column.basis'), t(`register.basis.${entry.basis}`)],
            [t('register.since'), entry.on && day(entry.on)],
            [t(`register.source.${entry.source}`), sourceLink(actor, entry)],
            [t('limits.theirId'), entry.theirId],
            [t('limits.label'), entry.limits && describeLimits(words, entry.limits)],
            [t('register.column.conditions'), entry.conditions],
            [t('register.replaces'), predecessor && entryLink(predecessor)],
            [t('register.replacedBy'), successors.length > 0 && successors.map(entryLink)],
            [t('register.supersededBy'), supersededBy && basisLink(supersededBy)],
            [t('register.supersedes'), supersedes.length > 0 && supersedes.map(basisLink)],
          ]}
        />
      </Section>
      {entry.mayAddLimits && <Figures entry={entry} />}
      <Section title={t('register.characteristics')}>
        <Characteristics station={station} />
        <StationMap stations={[{ station }]} />
      </Section>
      {entry.maySetState && (
        <Section title={t('register.setState')} hint={t('register.setStateHint')}>
          <Form action={setStateAction.bind(null, id)} resetWhenDone className="max-w-xl space-y-4">
            <Select
              key={entry.state}
              name="state"
              label={t('register.newState')}
              choices={STATES.filter((state) => state !== entry.state).map((value) => ({
                value,
                label: t(`register.state.${value}`),
              }))}
            />
            <TextArea name="note" rows={2} optional label={t('register.note')} hint={t('register.noteHint')} />
            <Submit>{t('register.setState')}</Submit>
          </Form>
        </Section>
      )}
      {entry.maySetState && entry.source === 'import' && (
        <details className="card print:hidden">
          <summary className="cursor-pointer font-medium">{t('register.removal.title')}</summary>
          <Form action={removeAction.bind(null, id)} className="max-w-xl space-y-4 pt-3">
            <p className="hint">{t('register.removal.hint')}</p>
            <TextArea
              name="note"
              rows={2}
              optional
              label={t('register.removal.reason')}
              hint={t('register.noteHint')}
            />
            <Submit look="danger">{t('register.removal.confirm')}</Submit>
          </Form>
        </details>
      )}
      <Section title={t('register.history')}>
        <History history={entry.history} party={actor.party} />
      </Section>
    </PageFrame>
  );
}

function entryLink({ id, station }: Entry): ReactNode {
  return (
    <Link key={id} href={`/register/${id}`} className="mr-3">
      {station.id}
    </Link>
  );
}

/** An operator may not open a request, which can hold a competitor's plans. */
function sourceLink(actor: Actor, { source, reference }: Entry): ReactNode {
  if (source === 'import' || (source === 'request' && !isStaff(actor))) return reference;
  return <Link href={`${SOURCE_PAGES[source]}/${reference}`}>{reference}</Link>;
}
