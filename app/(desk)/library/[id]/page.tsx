import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Empty } from '@/app/_ui/empty';
import { Facts } from '@/app/_ui/facts';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { getPattern } from '@/lib/server/library/patterns';
import { removePatternAction } from '../actions';
import { NotUsed } from '../not-used';
import { PolarPlot } from './polar-plot';

export default async function PatternPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const words = await getWords();
  const { t } = words;
  const pattern = await load((actor) => getPattern(actor, id));
  return (
    <PageFrame title={pattern.name} back={{ href: '/library', label: t('library.title') }}>
      <NotUsed files={[pattern]} />
      <div className="grid gap-5 md:grid-cols-2">
        {(['horizontal', 'vertical'] as const).map((plane) => (
          <Section key={plane} title={t(`library.${plane}`)}>
            {pattern[plane] ? (
              <PolarPlot plane={plane} cut={pattern[plane]} words={words} />
            ) : (
              <Empty title={t('library.noVertical')} />
            )}
          </Section>
        ))}
      </div>
      <Section title={t('library.file')} hint={t('library.frozen')}>
        <Facts
          facts={[
            [t('library.file'), pattern.fileName],
            [t('library.make'), pattern.make],
            [t('library.frequency'), pattern.frequencyMhz],
            [t('library.gain'), pattern.gain],
            [t('library.owner'), pattern.operator ?? t('library.everybody')],
            [t('library.uploadedBy'), pattern.uploadedBy],
            [t('library.digest'), pattern.sha256],
          ]}
        />
        {pattern.mayRemove && (
          <Form action={removePatternAction.bind(null, id)}>
            <Submit look="danger">{t('library.removeFile', { name: pattern.fileName })}</Submit>
          </Form>
        )}
      </Section>
    </PageFrame>
  );
}
