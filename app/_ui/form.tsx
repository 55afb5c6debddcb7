'use client';

import { unstable_rethrow } from 'next/navigation';
import { createContext, use, useId, useState, useTransition, type ReactNode, type SubmitEvent } from 'react';
import { Callout } from './callout';
import { FaultSummary } from './fault-summary';
import type { Fault, FormAction, FormResult } from './form-result';
import { useWords } from './words';
import { useHydrated } from './use-hydrated';

/** Puts into the form's data what a field is still working out. Its faults stop the submit. */
export type Preparation = (form: FormData) => Promise<Fault[]>;

interface FormState {
  id: string;
  faults: Fault[];
  pending: boolean;
  preparations?: Set<Preparation>;
  /** Takes a field's faults off the form, once the user has seen to them. */
  dropFaults?: (field: string) => void;
}

const FormContext = createContext<FormState>({ id: '', faults: [], pending: false });

export function useForm(): FormState {
  return use(FormContext);
}

interface Props<Data> {
  action: FormAction<Data>;
  /** Called with the action's data when it had no faults. */
  onDone?: (data: Data | undefined, form: FormData) => void | Promise<void>;
  /** Called when the action found faults. */
  onFaults?: (faults: Fault[]) => void;
  resetWhenDone?: boolean;
  /** The faults of the last submit are known to be put right. */
  mended?: boolean;
  className?: string;
  children: ReactNode;
}

/**
 * Submits by hand, because React's own form actions empty the fields afterwards.
 * What was typed, chosen files included, must outlive a refusal and a lost connection.
 */
export function Form<Data>(props: Props<Data>): ReactNode {
  const { action, onDone, onFaults, resetWhenDone, mended, className = 'space-y-4', children } = props;
  const { t } = useWords();
  const id = useId();
  const [result, setResult] = useState<FormResult<Data>>({});
  const [pending, startTransition] = useTransition();

  const [preparations] = useState(() => new Set<Preparation>());

  async function prepareAndAct(form: FormData): Promise<FormResult<Data>> {
    const faults = (await Promise.all([...preparations].map((prepare) => prepare(form)))).flat();
    return faults.length > 0 ? { faults } : action(form);
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending) return;
    const element = event.currentTarget;
    const form = new FormData(element, event.nativeEvent.submitter);
    startTransition(async () => {
      const answer = await prepareAndAct(form).catch((error: unknown): FormResult<Data> => {
        unstable_rethrow(error);
        return { faults: [{ message: t('ui.unreachable') }] };
      });
      setResult(answer);
      if (answer.faults) return onFaults?.(answer.faults);
      if (resetWhenDone) element.reset();
      await onDone?.(answer.data, form);
    });
  }

  function dropFaults(field: string): void {
    setResult((earlier) => {
      const faults = earlier.faults?.filter((fault) => fault.field !== field);
      // A new list would draw the focus back to the summary.
      return faults?.length === 0 ? {} : earlier;
    });
  }

  const faults = mended ? undefined : result.faults;
  return (
    <FormContext value={{ id, faults: faults ?? [], pending, preparations, dropFaults }}>
      <form id={id} method="post" noValidate onSubmit={submit} className={className} aria-busy={pending}>
        {faults && <FaultSummary formId={id} faults={faults} signedOut={result.signedOut} />}
        {children}
        {result.done && !pending && (
          <div role="status" className="basis-full">
            <Callout tone="good" title={result.done} />
          </div>
        )}
      </form>
    </FormContext>
  );
}

interface SubmitProps {
  /** `plain` for a lesser act, `danger` for one that takes something away. */
  look?: 'primary' | 'plain' | 'danger';
  small?: boolean;
  name?: string;
  value?: string;
  children: ReactNode;
}

const LOOKS = { primary: 'button-primary', plain: '', danger: 'button-danger' };

export function Submit({ look = 'primary', small, name, value, children }: SubmitProps): ReactNode {
  const { pending } = useForm();
  // Until the script has loaded, a submit would reload the page and lose what was typed.
  const ready = useHydrated();
  return (
    <button
      type="submit"
      name={name}
      value={value}
      disabled={!ready}
      aria-disabled={pending}
      className={`button ${LOOKS[look]} ${small ? 'button-small' : ''}`}
    >
      {pending && (
        <span aria-hidden className="size-3.5 motion-safe:animate-spin rounded-full border-2 border-t-transparent" />
      )}
      {children}
    </button>
  );
}
