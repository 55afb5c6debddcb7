import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { pageNumber } from '@/app/_ui/address';
import { DueDay } from '@/app/_ui/due-day';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { otherParty } from '@/lib/arrangement/party';
import type { Words } from '@/lib/i18n/words';
import { describeDerivation, describeStep, partyOf } from '@/lib/procedures/request';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer } from '@/lib/server/accounts/roles';
import { todayIn } from '@/lib/server/platform/clock';
import { listSteps, type StepRow } from '@/lib/server/cases/requests/list-steps';
import { ActLink } from '../requests/[reference]/_parts/act-link';
import { UrgencyBadge } from '../requests/_parts/badges';

interface Props {
  actor: Actor;
  kind: 'do' | 'wait';
  query: Record<string, string | undefined>;
}

const COLUMNS = { do: 'md:grid-cols-[5fr_3fr_3fr]', wait: 'md:grid-cols-2' };

export async function StepList({ actor, kind, query }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { items, ...paging } = await listSteps(actor, {
    kind,
    page: pageNumber(query[kind]),
    pageSize: kind === 'do' ? 20 : 8,
  });
  return (
    <Section title={t(`home.${kind}.title`)}>
      {items.length === 0 && <Empty title={t(`home.${kind}.none`)} hint={t(`home.${kind}.noneHint`)} />}
      <ul>
        {items.map((step, index) => (
          <li
            key={index}
            className={`border-line grid items-baseline gap-x-5 gap-y-1 border-t py-2.5 text-sm last:pb-0 ${COLUMNS[kind]}`}
          >
            <div className="min-w-0">
              {kind === 'do' && step.urgency !== 'normal' && (
                <span className="mr-2">
                  <UrgencyBadge urgency={step.urgency} />
                </span>
              )}
              <Link href={`/requests/${step.reference}`} className="font-medium">
                {describeStep(words, step).title}
              </Link>
              <p className="text-muted">
                {step.reference} · {step.title} · {t('request.assignmentCount', { count: step.count })}
              </p>
            </div>
            <p className="max-md:empty:hidden">
              {step.dueOn && (
                <DueDay
                  day={step.dueOn}
                  today={todayIn(otherParty(step.requestingParty))}
                  why={step.why && describeDerivation(words, step.why)}
                />
              )}
            </p>
            {isOfficer(actor) && <Shortcut step={step} actor={actor} words={words} />}
          </li>
        ))}
      </ul>
      <Pager paging={paging} path="/" query={query} name={kind} />
    </Section>
  );
}

/** Straight to the form, where one act settles the step. A draft is opened first, to be read. */
function Shortcut({ step, actor, words }: { step: StepRow; actor: Actor; words: Words }): ReactNode {
  const party = step.act && step.act !== 'send' && partyOf(step.act, step.requestingParty);
  if (!step.act || !party) return null;
  const act = { type: step.act, party, mode: party === actor.party ? 'own' : 'record' } as const;
  return (
    <ActLink
      reference={step.reference}
      act={act}
      words={words}
      className="button button-small justify-self-start md:justify-self-end"
    />
  );
}
