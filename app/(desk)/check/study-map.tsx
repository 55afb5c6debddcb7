'use client';

import { useMemo, useState, type ComponentProps, type ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { FieldPicture } from '@/app/_stations/field-picture';
import { useWords } from '@/app/_ui/words';
import type { FieldSample, Pictures } from '@/lib/documents/pictures/pictures';
import { describeSiting, shadingsOf } from './siting';
import type { Subject } from './study/answers';
import { useAnswer } from './use-answer';

interface Props extends Omit<ComponentProps<typeof StationMap>, 'overlay'> {
  pictures?: Pictures;
  /** The station for which a siting layer may be switched on. */
  subject?: Subject;
}

/** The map with the chart that is tied to it, and the siting layer. */
export function StudyMap({ pictures, subject, ...map }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const [chosen, setChosen] = useState<FieldSample>();
  const [sitingOn, setSitingOn] = useState(false);
  const siting = useAnswer('siting', sitingOn ? subject : undefined);
  const grid = siting.pending ? undefined : siting.data;
  const shadings = useMemo(() => grid && shadingsOf(grid, words), [grid, words]);
  const pointed = chosen && pictures?.field?.samples.includes(chosen) ? chosen : undefined;
  const overlay = useMemo(() => ({ pictures, pointed, shadings }), [pictures, pointed, shadings]);

  return (
    <>
      {subject && (
        <div>
          <label className="flex cursor-pointer items-center gap-2 py-0.5 text-sm font-medium print:hidden">
            <input
              type="checkbox"
              role="switch"
              checked={sitingOn}
              onChange={(event) => setSitingOn(event.target.checked)}
            />
            {t('pictures.siting.show')}
          </label>
          <p role="status" className="text-muted text-xs">
            {siting.pending
              ? t('pictures.siting.working')
              : grid
                ? describeSiting(grid, words)
                : siting.faults?.[0]?.message}
          </p>
        </div>
      )}
      <StationMap {...map} overlay={overlay} />
      {pictures?.field && <FieldPicture curve={pictures.field} pointed={pointed} onPoint={setChosen} />}
    </>
  );
}
