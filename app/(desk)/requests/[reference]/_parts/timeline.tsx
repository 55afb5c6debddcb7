import type { ReactNode } from 'react';
import type { Day } from '@/lib/arrangement/day';
import type { Words } from '@/lib/i18n/words';
import type { Milestone } from '@/lib/procedures/request/milestones';

/** Drawn across on a wide screen and downwards on a narrow one. */
export function Timeline({
  milestones,
  today,
  words,
}: {
  milestones: Milestone[];
  today: Day;
  words: Words;
}): ReactNode {
  const { t } = words;
  return (
    <ol className="md:flex">
      {milestones.map((milestone, index) => {
        const { label, day, note, reached, period } = milestone;
        const next = milestones[index + 1];
        const edge = !next ? 'max-md:border-transparent' : next.reached ? 'max-md:border-accent' : 'max-md:border-line';
        return (
          <li
            key={label}
            className={`relative min-w-0 max-md:ml-2 max-md:border-l-2 max-md:pb-4 max-md:pl-4 ${edge} ${period ? 'md:flex-[1.6]' : 'md:flex-1'}`}
          >
            <Track milestone={milestone} next={next} todayLabel={t('timeline.today')} />
            <span
              aria-hidden
              className={`absolute top-0.5 -left-2 size-3.5 rounded-full border-2 md:hidden ${reached ? 'border-accent bg-accent' : 'border-edge bg-white'}`}
            />
            <div className="text-sm md:pr-3">
              <p className={reached ? 'font-semibold' : 'text-muted font-medium'}>{label}</p>
              <p className={day ? '' : 'text-muted'}>{day ? words.day(day) : t('timeline.notYet')}</p>
              {note && <p className="text-muted text-xs">{note}</p>}
              {milestone.today !== undefined && (
                <p className="text-warn mt-2 font-semibold md:sr-only">
                  {t('timeline.todayIs', { today: { day: today } })}
                </p>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

function Track({
  milestone: { reached, period, today },
  next,
  todayLabel,
}: {
  milestone: Milestone;
  next?: Milestone;
  todayLabel: string;
}): ReactNode {
  // Today's mark keeps clear of the dots at both ends.
  const todayAt = today === undefined ? undefined : `${14 + today * 78}%`;
  const doneTo = next?.reached ? '100%' : todayAt;
  const strokeWidth = period ? 8 : 2;
  return (
    <svg aria-hidden className="hidden h-14 w-full overflow-visible md:block">
      {next && <line x1="8" x2="100%" y1="28" y2="28" strokeWidth={strokeWidth} className="stroke-line" />}
      {doneTo && <line x1="8" x2={doneTo} y1="28" y2="28" strokeWidth={strokeWidth} className="stroke-accent" />}
      {period && (
        <text x="53%" y="47" textAnchor="middle" className="fill-muted text-xs">
          {period}
        </text>
      )}
      <circle
        cx="7"
        cy="28"
        r="7"
        strokeWidth="2"
        className={reached ? 'fill-accent stroke-white' : 'stroke-edge fill-white'}
      />
      {todayAt && (
        <>
          <line x1={todayAt} x2={todayAt} y1="16" y2="35" strokeWidth="2" className="stroke-warn" />
          <text x={todayAt} y="11" textAnchor="middle" className="fill-warn text-xs font-semibold">
            {todayLabel}
          </text>
        </>
      )}
    </svg>
  );
}
