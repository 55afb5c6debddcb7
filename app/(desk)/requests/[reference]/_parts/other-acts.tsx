import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import type { AllowedAct } from '@/lib/procedures/request';
import type { RequestView } from '@/lib/server/cases/requests/get-request';
import { discardDraftAction } from '../actions';
import { ActLink, isAnswer, withOneAnswer } from './act-link';

/** What this user may do now beyond the next steps. */
export async function OtherActs({
  view: { reference, allowed, steps },
  mayDiscard,
}: {
  view: RequestView;
  mayDiscard: boolean;
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const inSteps = allowed.filter(({ type }) => steps.some(({ acts }) => acts.includes(type)));
  const rest = allowed.filter((act) => !inSteps.includes(act) && !(isAnswer(act) && inSteps.some(isAnswer)));
  const others = withOneAnswer(
    rest.toSorted((a, b) => Number(b.standing === 'regular') - Number(a.standing === 'regular')),
  );
  if (others.length === 0 && !mayDiscard) return null;
  const usual = others.filter(({ standing }) => standing === 'regular');
  const unusual = others.filter(({ standing }) => standing !== 'regular');
  const list = (acts: AllowedAct[]): ReactNode => (
    <ul className="text-sm">
      {acts.map((act) => (
        <li key={act.type + act.party}>
          <ActLink {...{ reference, act, words }} className="inline-block py-1" />
        </li>
      ))}
    </ul>
  );
  return (
    <Section title={t('request.otherActs')}>
      {usual.length > 0 && list(usual)}
      {unusual.length > 0 && (
        <details className="text-sm">
          <summary>{t('request.unusualActs')}</summary>
          {list(unusual)}
        </details>
      )}
      {mayDiscard && (
        <details className="text-sm">
          <summary>{t('request.discard')}</summary>
          <Form action={discardDraftAction.bind(null, reference)} className="space-y-2">
            <p className="hint">{t('request.discardHint')}</p>
            <Submit look="danger">{t('request.discardConfirm', { reference })}</Submit>
          </Form>
        </details>
      )}
    </Section>
  );
}
