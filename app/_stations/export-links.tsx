import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { addressOf, type Query } from '@/app/_ui/address';
import { STATION_FORMATS } from '@/lib/formats/export/formats';

/** A link for each format. With a list's query, they give all that its filters find and not just the page. */
export async function ExportLinks({ path, query }: { path: string; query?: Query }): Promise<ReactNode> {
  const { t } = await getWords();
  return (
    <div role="group" aria-label={t('exports.downloadAs')} className="flex flex-wrap items-center gap-2 print:hidden">
      <span className="hint">{t('exports.downloadAs')}</span>
      {STATION_FORMATS.map((format) => (
        <a
          key={format}
          href={addressOf(path, { ...query, page: undefined, pageSize: undefined, format })}
          title={format === 'itu' ? t('exports.ituHint') : undefined}
          className="button button-small"
          download
        >
          {t(`exports.format.${format}`)}
        </a>
      ))}
    </div>
  );
}
