'use client';

import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Link } from '@/app/_ui/link';
import { useWords } from '@/app/_ui/words';
import type { ItuItem } from '@/lib/server/register/itu/list';
import { describeLimits } from '@/lib/wording/limits';

const TONES = { due: 'info', changed: 'warn', notified: 'good' } as const;

interface Props {
  item: ItuItem;
  isTicked: boolean;
  onTick: (id: string, isTicked: boolean) => void;
}

export function StationRow({ item, isTicked, onTick }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const { entry, status, notification, noticeType, agreedBy, missing } = item;
  const { id, station, limits } = entry;
  return (
    <tr>
      <th scope="row">
        <label className="flex min-h-6 cursor-pointer items-center gap-2">
          <input
            type="checkbox"
            name="entries"
            value={id}
            checked={isTicked}
            onChange={(event) => onTick(id, event.target.checked)}
          />
          {station.id}
        </label>
        <span className="hint block font-normal">{[station.name, station.operator].filter(Boolean).join(' · ')}</span>
      </th>
      <td>
        <Link href={`/register/${id}`}>
          {[t(`register.basis.${entry.basis}`), entry.reference].filter(Boolean).join(', ')}
        </Link>
        {limits && <span className="hint block">{describeLimits(words, limits)}</span>}
        {entry.conditions && !limits && <span className="text-warn block">{t('itu.inWords')}</span>}
      </td>
      <td className="max-w-md">
        {agreedBy
          ? t('itu.agreedBy', { type: noticeType, symbol: agreedBy })
          : t('itu.notWhollyAgreed', { type: noticeType })}
        {missing.length > 0 && (
          <span className="text-warn block font-medium">
            {t('itu.missing', { figures: missing.map((figure) => t(`itu.figure.${figure}`)).join(', ') })}
          </span>
        )}
      </td>
      <td>
        <Badge tone={TONES[status]}>{t(`itu.status.${status}`)}</Badge>
        {notification && (
          <span className="hint block">
            {[words.day(notification.on), notification.ituReference].filter(Boolean).join(' · ')}
          </span>
        )}
      </td>
    </tr>
  );
}
