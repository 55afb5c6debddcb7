import type { ReactNode } from 'react';
import { load, pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Empty } from '@/app/_ui/empty';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { LARGEST_PATTERN_MB } from '@/lib/formats/pattern/read-pattern';
import { listPatterns, mayAddPatterns } from '@/lib/server/library/patterns';
import { addPatternsAction } from './actions';
import { NotUsed } from './not-used';
import { TerrainSection } from './terrain-section';
import { UploadForm } from './upload-form';

export default async function LibraryPage(): Promise<ReactNode> {
  const { t } = await getWords();
  const actor = await pageActor();
  const patterns = await load(listPatterns);
  return (
    <PageFrame title={t('library.title')} lead={t('library.lead')}>
      <Section title={t('library.patterns')} hint={t('library.patternsHint')}>
        <NotUsed files={patterns} />
        {patterns.length === 0 ? (
          <Empty title={t('library.noPatterns')} />
        ) : (
          <Table label={t('library.patterns')} columns={[t('library.name'), t('library.file'), t('library.owner')]}>
            <tbody>
              {patterns.map(({ id, name, fileName, operator }) => (
                <tr key={id}>
                  <td>
                    <Link href={`/library/${id}`}>{name}</Link>
                  </td>
                  <td>{fileName}</td>
                  <td>{operator ?? t('library.everybody')}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        {mayAddPatterns(actor) && (
          <UploadForm
            action={addPatternsAction}
            label={t('library.patternFiles')}
            hint={t(actor.operator ? 'library.ownPatternFilesHint' : 'library.patternFilesHint', {
              limitMb: LARGEST_PATTERN_MB,
            })}
            submit={t('library.addPatterns')}
          />
        )}
      </Section>
      <TerrainSection />
    </PageFrame>
  );
}
