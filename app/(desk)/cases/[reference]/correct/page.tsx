import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues } from '@/app/_ui/address';
import { AttachmentsField } from '@/app/_ui/attachments-field';
import { Choices, Field, Select, TextArea } from '@/app/_ui/fields';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { CHANNELS } from '@/lib/procedures/request';
import { historyOf } from '@/lib/record/history';
import { pageOfCase } from '@/lib/record/paths';
import { getCase } from '@/lib/server/cases/kinds';
import { correctAction } from '../actions';

interface Props {
  params: Promise<{ reference: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

const PROSE = ['text', 'comment', 'reason'] as const;

export default async function CorrectionPage({ params, searchParams }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference } = await params;
  const number = Number(singleValues(await searchParams).number);
  const view = await load((actor) => getCase(actor, reference));
  const act = historyOf(view.chain)[number - 1]?.act;
  const replaceable = view.correctable.get(number);
  if (!act || !replaceable) notFound();

  // Of a correction, the reason is put right here. Its other values are put right on the entry that it corrects.
  const fields = act.type === 'correct' ? ['reason'] : replaceable;
  const values = new Map(Object.entries(act));
  const input = (name: string): { name: string; defaultValue: string } => ({
    name: `replacement.${name}`,
    defaultValue: String(values.get(name) ?? ''),
  });
  const remedies = number === 1 ? (['change'] as const) : (['change', 'void'] as const);
  const title = t('request.correct', { number });
  return (
    <PageFrame
      narrow
      title={title}
      lead={t('correction.lead', { act: view.describe(words, number), on: { day: act.on } })}
      back={{ href: pageOfCase(view), label: reference }}
    >
      <Form action={correctAction.bind(null, reference, number)} className="space-y-4">
        {fields.map((name) => (
          <input key={name} type="hidden" name={`was.${name}`} value={input(name).defaultValue} />
        ))}
        <div className="group space-y-4">
          <Choices
            name="remedy"
            label={t('correction.remedy')}
            chosen={['change']}
            choices={remedies.map((value) => ({ value, label: t(`correction.${value}`) }))}
          />
          <div className="space-y-4 group-has-[[value=void]:checked]:hidden">
            {fields.includes('on') && <Field {...input('on')} type="date" className="max-w-sm" label={t('act.day')} />}
            {fields.includes('letter') && (
              <Field {...input('letter')} className="max-w-sm" label={t('act.letter')} optional />
            )}
            {fields.includes('subject') && <Field {...input('subject')} label={t('ordinaryLetter.subject')} />}
            {fields.includes('channel') && (
              <Select
                {...input('channel')}
                className="max-w-sm"
                label={t('act.channel')}
                choices={[
                  ...(values.get('channel') ? [] : [{ value: '', label: '–' }]),
                  ...CHANNELS.map((value) => ({ value, label: t(`procedure.channel.${value}`) })),
                ]}
              />
            )}
            {PROSE.filter((name) => fields.includes(name)).map((name) => (
              <TextArea key={name} {...input(name)} rows={3} label={t(`cases.field.${name}`)} optional />
            ))}
          </div>
        </div>
        <TextArea name="reason" rows={2} label={t('cases.whyCorrected')} hint={t('correction.reasonHint')} />
        <AttachmentsField hint={t('act.attachmentsHint')} />
        <Submit>{title}</Submit>
      </Form>
    </PageFrame>
  );
}
