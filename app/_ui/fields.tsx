'use client';

import { useEffect, useId, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { dayCaution } from '@/lib/wording/day-caution';
import { useForm, type Preparation } from './form';
import { useWords } from './words';

interface Labelled {
  name: string;
  label: string;
  hint?: ReactNode;
  optional?: boolean;
  /** Classes of the whole field, for its width or its place in a grid. */
  className?: string;
}

export interface Choice {
  value: string;
  label: string;
  hint?: string;
}

interface Wiring {
  control: { id: string; name: string; 'aria-invalid'?: true; 'aria-describedby'?: string };
  caption: ReactNode;
  notes: ReactNode;
}

/** Ties a control to its label, its hint and the fault that the form holds for it. */
function useWiring({ name, label, hint, optional }: Labelled): Wiring {
  const { t } = useWords();
  const form = useForm();
  const ownId = useId();
  const id = `${form.id || ownId}-${name}`;
  const fault = form.faults.find(({ field }) => field === name);
  return {
    control: { id, name, 'aria-invalid': fault && true, 'aria-describedby': fault || hint ? `${id}-notes` : undefined },
    caption: (
      <>
        <span id={`${id}-label`}>{label}</span>
        {optional && <span className="text-muted font-normal"> {t('ui.optional')}</span>}
      </>
    ),
    notes: (fault || hint) && (
      <div id={`${id}-notes`} className="mt-1">
        {fault && <p className="text-bad text-sm font-medium">{fault.message}</p>}
        {hint && <p className="text-muted text-[0.8125rem]">{hint}</p>}
      </div>
    ),
  };
}

function Frame({
  wiring,
  className,
  children,
}: {
  wiring: Wiring;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={className}>
      <label htmlFor={wiring.control.id} className="mb-1 block text-sm font-medium">
        {wiring.caption}
      </label>
      {children}
      {wiring.notes}
    </div>
  );
}

type FieldProps = Labelled & ComponentProps<'input'>;

export function Field(props: FieldProps): ReactNode {
  return props.type === 'date' || props.type === 'datetime-local' ? <DayField {...props} /> : <PlainField {...props} />;
}

/**
 * A browser sends nothing for a day that is emptied or half typed, and an operation reads no day as today, or as no limit.
 * So a half-typed day stops the form, and so does an empty one in a field for an act's day, which `max` marks.
 */
function DayField({ label, hint, optional, className, onChange, ...input }: FieldProps): ReactNode {
  const words = useWords();
  const { name, max } = input;
  const wiring = useWiring({ name, label, hint, optional });
  const { preparations } = useForm();
  const control = useRef<HTMLInputElement>(null);
  const [value, setValue] = useState(String(input.defaultValue ?? ''));
  const message = words.t('ui.wholeDay');
  useEffect(() => {
    const requireWholeDay: Preparation = async () => {
      const isLacking = control.current?.validity.badInput || (max !== undefined && control.current?.value === '');
      return isLacking ? [{ field: name, message }] : [];
    };
    preparations?.add(requireWholeDay);
    return () => void preparations?.delete(requireWholeDay);
  }, [preparations, name, max, message]);
  // A filter records nothing, and a station may well have been in use before the Arrangement (1.4).
  const caution = preparations && !name.endsWith('in_use_on') && dayCaution(words, value.slice(0, 10));
  return (
    <Frame wiring={wiring} className={className}>
      <input
        className="input"
        {...input}
        {...wiring.control}
        ref={control}
        onChange={(event) => {
          setValue(event.target.value);
          onChange?.(event);
        }}
      />
      <div aria-live="polite">
        {caution && (
          <p data-caution className="text-warn mt-1 text-sm font-medium">
            {caution}
          </p>
        )}
      </div>
    </Frame>
  );
}

function PlainField({ label, hint, optional, className, ...input }: FieldProps): ReactNode {
  const wiring = useWiring({ name: input.name, label, hint, optional });
  return (
    <Frame wiring={wiring} className={className}>
      <input className="input" {...input} {...wiring.control} />
    </Frame>
  );
}

export function TextArea(props: Labelled & ComponentProps<'textarea'>): ReactNode {
  const { label, hint, optional, className, ...input } = props;
  const wiring = useWiring({ name: input.name, label, hint, optional });
  return (
    <Frame wiring={wiring} className={className}>
      <textarea className="input" rows={4} {...input} {...wiring.control} />
    </Frame>
  );
}

export function Select(props: Labelled & ComponentProps<'select'> & { choices: Choice[] }): ReactNode {
  const { label, hint, optional, className, choices, ...input } = props;
  const wiring = useWiring({ name: input.name, label, hint, optional });
  return (
    <Frame wiring={wiring} className={className}>
      <select className="input" {...input} {...wiring.control}>
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    </Frame>
  );
}

export function Checkbox({ label, hint, className, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  const { control, caption, notes } = useWiring({ name: input.name, label, hint });
  return (
    <div className={className}>
      <label className="flex cursor-pointer items-start gap-2 py-0.5 text-sm font-medium">
        <input type="checkbox" className="mt-px" {...input} {...control} />
        {caption}
      </label>
      <div className="pl-6.5">{notes}</div>
    </div>
  );
}

interface ChoicesProps extends Labelled {
  choices: Choice[];
  /** Checkboxes in place of radio buttons. */
  multiple?: boolean;
  chosen?: string[];
  onChoose?: (value: string, checked: boolean) => void;
}

export function Choices({ choices, multiple, chosen = [], onChoose, className, ...labelled }: ChoicesProps): ReactNode {
  const { t } = useWords();
  const { control, caption, notes } = useWiring(labelled);
  const list = useRef<HTMLDivElement>(null);
  function tickAll(checked: boolean): void {
    for (const box of list.current?.querySelectorAll('input') ?? []) {
      if (box.checked === checked) continue;
      box.checked = checked;
      onChoose?.(box.value, checked);
    }
  }
  return (
    <fieldset className={`min-w-0 ${className ?? ''}`} aria-describedby={control['aria-describedby']}>
      <legend className="mb-1 text-sm font-medium">{caption}</legend>
      {multiple && choices.length > 1 && (
        <p className="mb-1 flex gap-2">
          {(['all', 'none'] as const).map((which) => (
            <button key={which} type="button" className="button button-small" onClick={() => tickAll(which === 'all')}>
              {t(`ticks.${which}`)}
            </button>
          ))}
        </p>
      )}
      <div ref={list} className="max-h-72 overflow-y-auto px-1">
        {choices.map(({ value, label, hint }, index) => (
          <label key={value} className="flex cursor-pointer items-start gap-2 py-1 text-sm">
            <input
              id={index === 0 ? control.id : undefined}
              type={multiple ? 'checkbox' : 'radio'}
              className="mt-px"
              name={control.name}
              value={value}
              defaultChecked={chosen.includes(value)}
              onChange={(event) => onChoose?.(value, event.target.checked)}
            />
            <span className="min-w-0">
              {label}
              {hint && <span className="text-muted block text-[0.8125rem]">{hint}</span>}
            </span>
          </label>
        ))}
      </div>
      {notes}
    </fieldset>
  );
}
