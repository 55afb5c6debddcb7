import { Fragment, type ReactNode } from 'react';

export type Fact = [label: string, value: ReactNode];

/** Labelled values. Those without a value are left out. */
export function Facts({ facts }: { facts: Fact[] }): ReactNode {
  return (
    <dl className="grid gap-x-6 text-sm sm:grid-cols-[fit-content(14rem)_minmax(0,1fr)] sm:gap-y-1.5">
      {facts
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <Fragment key={label}>
            <dt className="text-muted">{label}</dt>
            <dd className="min-w-0 whitespace-pre-line max-sm:mb-2">{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
