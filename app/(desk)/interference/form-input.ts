import { attachmentsOf, textsOf } from '@/app/_server/action';
import { stationRecordOf } from '@/app/_stations/station-record';
import { ITEMS } from '@/lib/procedures/interference';

const POINT_FIELDS = ['latitude', 'longitude', 'heightM', 'measuredAt', 'readings'];
const REPORT_FIELDS = ['reportingParty', 'frequencyMhz', 'bandwidthMhz', 'bandwidthBasis', 'measuringBandwidthMhz'];
const LETTER_FIELDS = ['on', 'letter', 'channel'];

function picked(form: FormData, names: readonly string[], prefix = ''): Record<string, string | undefined> {
  const texts = textsOf(form);
  return Object.fromEntries(names.map((name) => [name, texts[prefix + name]]));
}

/** Fields are named by their path in the input, so that a refusal finds its field. */
export async function reportInputOf(
  form: FormData,
): Promise<{ attachments: { base64: string }[]; [field: string]: unknown }> {
  const points = form.getAll('point').map((_, index) => picked(form, POINT_FIELDS, `points.${index}.`));
  return {
    ...picked(form, [...REPORT_FIELDS, ...LETTER_FIELDS]),
    items: picked(form, ITEMS, 'items.'),
    // Only empty points at the end are dropped, so that the others keep their numbers.
    points: points.slice(0, points.findLastIndex((point) => Object.values(point).some(Boolean)) + 1),
    station: form.get('source') === 'typed' ? stationRecordOf(form, 'station.') : undefined,
    registerEntry: form.get('source') === 'register' ? form.get('registerEntry') : undefined,
    attachments: await attachmentsOf(form),
  };
}

export async function stepInputOf(
  form: FormData,
): Promise<{ attachments: { base64: string }[]; [field: string]: unknown }> {
  return { ...picked(form, ['type', 'text', 'version', ...LETTER_FIELDS]), attachments: await attachmentsOf(form) };
}
