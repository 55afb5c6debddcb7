// This file imports nothing, so that a page can name the formats without loading their writers.

export const STATION_FORMATS = ['xlsx', 'csv', 'geojson', 'kml', 'itu'] as const;
export type StationFormat = (typeof STATION_FORMATS)[number];

/** Only a check has a report in PDF. */
export const EXPORT_FORMATS = [...STATION_FORMATS, 'pdf'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FILE_TYPES: Record<ExportFormat, { extension: string; contentType: string }> = {
  xlsx: { extension: 'xlsx', contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
  csv: { extension: 'csv', contentType: 'text/csv; charset=utf-8' },
  geojson: { extension: 'geojson', contentType: 'application/geo+json' },
  kml: { extension: 'kml', contentType: 'application/vnd.google-earth.kml+xml' },
  itu: { extension: 'txt', contentType: 'text/plain; charset=iso-8859-1' },
  pdf: { extension: 'pdf', contentType: 'application/pdf' },
};

export interface ExportedFile {
  name: string;
  contentType: string;
  content: Uint8Array;
}

export function fileOf(title: string, format: ExportFormat, content: Uint8Array): ExportedFile {
  const { extension, contentType } = FILE_TYPES[format];
  return { name: `${title}.${extension}`, contentType, content };
}

export function formatOfFileName(name: string): ExportFormat | undefined {
  const extension = name.split('.').pop()?.toLowerCase();
  return EXPORT_FORMATS.find((format) => extension === format || extension === FILE_TYPES[format].extension);
}
