'use client';

import { useState, type ReactNode } from 'react';
import type { SourceProps } from './checked';
import { StationCheck } from './station-check';
import { useWork } from './work/use-work';

/** The one typed station, as it was left. */
export function KeptStation({ purpose }: SourceProps): ReactNode {
  const [recalled, setRecalled] = useState<Record<string, string>>();
  const { settled, keep, warning } = useWork('station', purpose, ({ work }) => setRecalled(work.typed));
  return (
    <>
      {warning}
      {settled && <StationCheck purpose={purpose} typed={recalled} onTyped={(typed) => keep({ work: { typed } })} />}
    </>
  );
}
