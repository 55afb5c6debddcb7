import writeXlsxFile from 'write-excel-file/node';
import { COLUMNS } from '@/lib/formats/columns';
import type { Words } from '@/lib/i18n/words';
import type { NewFile } from '@/lib/server/files/blobs';

/** Headings alone: a sample row that was left in would be filed as a station. */
export async function templateFile(format: 'xlsx' | 'csv', { t, field }: Words): Promise<NewFile> {
  const name = `stations-template.${format}`;
  if (format === 'csv')
    return { name, contentType: 'text/csv; charset=utf-8', content: Buffer.from(`\uFEFF${COLUMNS.join(',')}\r\n`) };
  const content = await writeXlsxFile([
    {
      sheet: t('import.template.stations'),
      data: [COLUMNS.map((column) => ({ value: field(column), fontWeight: 'bold' as const }))],
      columns: COLUMNS.map((column) => ({ width: Math.max(field(column).length + 3, 12) })),
      stickyRowsCount: 1,
    },
    {
      sheet: t('import.template.guide'),
      data: [
        ...COLUMNS.map((column) => [t(`station.${column}`), column]),
        [],
        ...(['required', 'deciding', 'optional'] as const).map((set) => [t(`checkPage.columns.${set}Hint`)]),
      ],
      columns: [{ width: 36 }, { width: 22 }],
    },
  ]).toBuffer();
  return { name, contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', content };
}
