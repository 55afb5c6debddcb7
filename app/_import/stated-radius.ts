import { GREATEST_SERVICE_RADIUS_KM } from '@/lib/formats/read-records';
import { Refusal } from '@/lib/i18n/problem';

export function statedRadius(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const radiusKm = /^\d+([.,]\d+)?$/.test(text.trim()) ? Number(text.replace(',', '.')) : NaN;
  if (radiusKm <= GREATEST_SERVICE_RADIUS_KM) return radiusKm;
  throw new Refusal('invalid', {
    code: 'check-bad-radius',
    field: 'serviceRadiusKm',
    values: { maximum: GREATEST_SERVICE_RADIUS_KM },
  });
}
