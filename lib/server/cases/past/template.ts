import { writeTable } from '@/lib/formats/export/table';
import { PAST_COLUMNS } from '@/lib/formats/past/columns';
import type { Words } from '@/lib/i18n/words';
import type { NewFile } from '../../files/blobs';

const STATION_COLUMNS = [
  ...['id', 'name', 'operator', 'kind', 'latitude', 'longitude'],
  ...['frequency_mhz', 'bandwidth_mhz', 'eirp_dbm', 'antenna_height_m', 'azimuth_deg', 'service_radius_km'],
];

/** Headings alone: an example left in would be imported as a consent. */
export const pastTemplate = ({ t }: Words): Promise<NewFile> =>
  writeTable('xlsx', 'old-cases', t('menu.requests'), [[...PAST_COLUMNS, ...STATION_COLUMNS]]);
