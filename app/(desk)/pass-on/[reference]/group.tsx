import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Choices, TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import { groupBy } from '@/lib/compliance/register';
import type { Actor } from '@/lib/server/accounts/actor';
import { isOfficer } from '@/lib/server/accounts/roles';
import type { Releasable } from '@/lib/server/cases/operators/release';
import { releaseAction, takeBackAction } from './actions';

interface Props {
  actor: Actor;
  reference: string;
  version: number;
  /** One operator's stations, of which the other Party said the same. */
  items: Releasable[];
}

export async function Group({ actor, reference, version, items }: Props): Promise<ReactNode> {
  const { t, time } = await getWords();
  const { operator, kind, source, id: first } = items[0]!;
  const told = groupBy(
    items.filter(({ released }) => released),
    ({ released }) => released!.text,
  );
  // What an officer has already taken out must not come back with the next station.
  const [edited] = told.keys();
  return (
    <Section title={t(`passOn.heading.${kind}`, { operator, first, more: items.length - 1 })}>
      {[...told].map(([text, same]) => (
        <div key={text} className="bg-paper space-y-2 rounded-md p-3 text-sm">
          <p className="font-medium">{t('passOn.reads', { stations: same.map(({ id }) => id).join(', ') })}</p>
          <p className="whitespace-pre-line">{text}</p>
          <p className="text-muted text-xs">
            {same[0]!.released!.authorName} · {time(same[0]!.released!.at, actor.party)}
          </p>
          {isOfficer(actor) && (
            <Form action={takeBackAction.bind(null, reference)} className="space-y-2">
              {same.map(({ id }) => (
                <input key={id} type="hidden" name="assignments" value={id} />
              ))}
              <Submit look="danger" small>
                {t('passOn.takeBack')}
              </Submit>
            </Form>
          )}
        </div>
      ))}
      {isOfficer(actor) ? (
        <Form action={releaseAction.bind(null, reference)}>
          <input type="hidden" name="kind" value={kind} />
          <input type="hidden" name="version" value={version} />
          <Choices
            multiple
            name="assignments"
            label={t('passOn.stations')}
            choices={items.map(({ id, name, released, lapsed }) => ({
              value: id,
              label: [id, name].filter(Boolean).join(' · '),
              hint: t(`passOn.state.${released ? 'told' : lapsed ? 'lapsed' : 'untold'}`),
            }))}
          />
          <TextArea
            name="text"
            label={t('passOn.text', { operator })}
            hint={t('passOn.textHint')}
            defaultValue={edited ?? source}
          />
          <Submit>{t('passOn.submit', { operator })}</Submit>
        </Form>
      ) : (
        told.size === 0 && <p className="hint">{t('passOn.state.untold')}</p>
      )}
    </Section>
  );
}
