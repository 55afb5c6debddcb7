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
import { partyOf } from '@/lib/procedures/request';
import { describeTask } from '@/lib/procedures/task';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer } from '@/lib/server/accounts/roles';
import { todayIn } from '@/lib/server/platform/clock';
import { listTasks } from '@/lib/server/cases/tasks/list-tasks';
import type { ListedTask } from '@/lib/server/cases/tasks/source';
import { ActLink } from '../requests/[reference]/_parts/act-link';
import { UrgencyBadge } from '../requests/_parts/badges';

interface Props {
  actor: Actor;
  kind: 'do' | 'wait';
  whose?: 'everyone' | 'mine';
  query: Record<string, string | undefined>;
}

const COLUMNS = { do: 'md:grid-cols-[5fr_3fr_3fr]', wait: 'md:grid-cols-2' };

export async function TaskList({ actor, kind, whose, query }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const page = pageNumber(query[kind]);
  const { items, ...paging } = await listTasks(actor, { kind, whose, page, pageSize: kind === 'do' ? 20 : 8 });
  if (actor.operator && paging.total === 0) return null;
  const hint = t(whose === 'mine' ? 'tasks.whose.noneHint' : `home.${kind}.noneHint`);
  return (
    <Section title={t(actor.operator && kind === 'wait' ? 'tasks.waiting' : `home.${kind}.title`)}>
      {items.length === 0 && <Empty title={t(`home.${kind}.none`)} hint={hint} />}
      <ul>
        {items.map((task, index) => (
          <TaskRow key={index} task={task} actor={actor} words={words} />
        ))}
      </ul>
      <Pager paging={paging} path="/" query={query} name={kind} />
    </Section>
  );
}

interface RowProps {
  task: ListedTask;
  actor: Actor;
  words: Words;
}

function TaskRow({ task, actor, words }: RowProps): ReactNode {
  const { kind, urgency, path, reference, dueOn, responsible, deputy, requestingParty } = task;
  const { title, when, scope, outcomes } = describeTask(words, task);
  const today = todayIn(requestingParty ? otherParty(requestingParty) : actor.party);
  return (
    <li
      className={`border-line grid items-baseline gap-x-5 gap-y-1 border-t py-2.5 text-sm last:pb-0 ${COLUMNS[kind]}`}
    >
      <div className="min-w-0">
        {kind === 'do' && urgency !== 'normal' && (
          <span className="mr-2">
            <UrgencyBadge urgency={urgency} />
          </span>
        )}
        {path === '/' ? (
          <span className="font-medium">{title}</span>
        ) : (
          <Link href={path} className="font-medium">
            {title}
          </Link>
        )}
        <p className="text-muted">{[reference, scope].filter(Boolean).join(' · ')}</p>
        {outcomes && <p className="text-muted">{outcomes}</p>}
      </div>
      <div className="max-md:empty:hidden">
        {dueOn ? <DueDay day={dueOn} today={today} why={when} /> : when}
        {!actor.operator && (
          <p className="text-muted">
            {responsible ? words.t('tasks.responsible', { name: responsible }) : words.t('handover.unassigned')}
          </p>
        )}
        {deputy !== undefined && (
          <p className="text-muted">
            {deputy ? words.t('deputy.ofTask', { name: deputy }) : words.t('deputy.everyone')}
          </p>
        )}
      </div>
      {isOfficer(actor) && <Shortcut task={task} actor={actor} words={words} />}
    </li>
  );
}

/** Straight to the form, where one act settles the task. A draft is opened first, to be read. */
function Shortcut({ task, actor, words }: RowProps): ReactNode {
  const party = task.act && task.act !== 'send' && task.requestingParty && partyOf(task.act, task.requestingParty);
  if (!task.act || !party) return null;
  const act = { type: task.act, party, mode: party === actor.party ? 'own' : 'record' } as const;
  return (
    <ActLink
      reference={task.reference}
      act={act}
      words={words}
      className="button button-small justify-self-start md:justify-self-end"
    />
  );
}
