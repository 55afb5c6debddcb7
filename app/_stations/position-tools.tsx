'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Pick } from '@/app/_import/pick';
import { useForm, type Preparation } from '@/app/_ui/form';
import { useWords } from '@/app/_ui/words';
import { DATUMS, type Datum } from '@/lib/geo/datums';
import { AXES, positionProblems } from './typed-position';

/** About 10 cm. */
const DECIMALS = 6;

/** Stands beside a station's coordinates: stops the form at one that is not understood, and converts from other datums. */
export function PositionTools({ prefix }: { prefix: string }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { preparations } = useForm();
  const box = useRef<HTMLDivElement>(null);
  const [said, setSaid] = useState<string>();
  const original = useRef<string[]>([]);
  const written = useRef<string>(undefined);

  useEffect(() => {
    const prepare: Preparation = async (form) => {
      if (box.current!.closest('[hidden]')) return [];
      const typed = Object.fromEntries(AXES.map((axis) => [axis, form.get(prefix + axis) ?? '']));
      return positionProblems(typed, words).map((one) => ({ field: prefix + one.field, message: words.problem(one) }));
    };
    preparations?.add(prepare);
    return () => void preparations?.delete(prepare);
  }, [preparations, prefix, words]);

  // What was said of a position does not hold for the next.
  useEffect(() => {
    const form = box.current!.closest('form');
    const unsay = ({ target }: Event): void => {
      if (AXES.some((axis) => (target as HTMLInputElement).name === prefix + axis)) setSaid(undefined);
    };
    form?.addEventListener('input', unsay);
    return () => form?.removeEventListener('input', unsay);
  }, [prefix]);

  async function convert(datum: Datum): Promise<void> {
    const { elements } = box.current!.closest('form')!;
    const inputs = AXES.map((axis) => elements.namedItem(prefix + axis) as HTMLInputElement);
    const texts = (): string[] => inputs.map(({ value }) => value.trim());
    // A second choice of datum converts what was typed, and not the first result.
    if (texts().join() !== written.current) original.current = texts();
    const typed = original.current;
    if (typed.includes('')) return setSaid(t('station.convertFirst'));
    // The file reader and its projections are large, and few stations need them.
    const reader = await import('./convert-position').catch(() => undefined);
    if (!reader) return setSaid(t('ui.unreachable'));
    const { degrees, problem } = await reader.convertPosition(typed, datum, words);
    if (!degrees) return setSaid(problem && words.problem(problem));
    inputs.forEach((input, index) => {
      // React hears of a change only if its own setter is passed by.
      Reflect.set(HTMLInputElement.prototype, 'value', degrees[index]!.toFixed(DECIMALS), input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    written.current = texts().join();
    setSaid(t('station.converted', { datum: t(`reading.datum.${datum}`), typed: typed.join('; ') }));
  }

  return (
    <div ref={box} className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <Pick
        unseenLabel
        label={t('station.convert')}
        value=""
        options={[
          ['', t('station.convert')],
          ...DATUMS.filter((datum) => datum !== 'wgs84').map((datum) => [datum, t(`reading.datum.${datum}`)] as const),
        ]}
        onPick={(datum) => void convert(datum as Datum)}
      />
      <p aria-live="polite" className="hint">
        {said}
      </p>
    </div>
  );
}
