'use client';

import { useEffect, useImperativeHandle, useRef, useState, type DragEvent, type ReactNode, type Ref } from 'react';
import { Callout } from '@/app/_ui/callout';
import { Field } from '@/app/_ui/fields';
import { useForm, type Preparation } from '@/app/_ui/form';
import { useHydrated } from '@/app/_ui/use-hydrated';
import { useWords } from '@/app/_ui/words';
import { isParty, type Party } from '@/lib/arrangement/party';
import { LARGEST_FILE_MB, MOST_STATIONS } from '@/lib/formats/table/limits';
import { PasteCells } from './paste-cells';
import type { Choices } from './preview';
import { PreviewPanel } from './preview-panel';
import { Progress } from './progress';
import { useReading } from './use-reading';

export interface StationFileHandle {
  open: (file: File, choices?: Choices) => void;
}

interface Props {
  /** The form's field in which the server finds the rows. */
  name: string;
  label?: string;
  hint?: string;
  optional?: boolean;
  /** The Party of rows that name none, or else the form's field that gives it. */
  party?: Party;
  partyField?: string;
  acceptOutsideTerritory?: boolean;
  /** Offers a service radius for the whole file, where the form has no field of its own and the server keeps it as an assumption. */
  statesRadius?: boolean;
  /** The form's own field has a service radius for the stations that give none. */
  radiusStated?: boolean;
  /** The file also holds a register's columns. */
  forRegister?: boolean;
  /** Keeps the preview to one line while a result is shown below it. */
  folded?: boolean;
  onChange?: () => void;
  /** Told the file and all that was chosen for it, from the first file on. It must keep its identity. */
  onReading?: (reading: { file?: File; choices: Choices }) => void;
  /** Fields to stand beside the file's. */
  children?: ReactNode;
  ref?: Ref<StationFileHandle>;
}

/** Stations from a file or pasted cells, read in the browser. Its `Form` waits for the reading and sends the rows. */
export function StationFile(props: Props): ReactNode {
  const { name, label, hint, optional, partyField, acceptOutsideTerritory, forRegister, children, ref } = props;
  const { t, problem } = useWords();
  const { preparations, dropFaults } = useForm();
  const hydrated = useHydrated();
  const input = useRef<HTMLInputElement>(null);
  const [dragging, setDragging] = useState(false);
  const [formParty, setFormParty] = useState<Party>();
  const reading = useReading({
    party: props.party ?? formParty,
    acceptOutsideTerritory,
    forRegister,
    radiusStated: props.radiusStated,
  });
  const { file, state, choices, number } = reading;
  const { onReading } = props;
  useEffect(() => {
    if (number > 0) onReading?.({ file, choices });
  }, [number, file, choices, onReading]);

  useEffect(() => {
    const { form } = input.current!;
    if (!form || !partyField) return;
    const follow = (): void => {
      const value = new FormData(form).get(partyField);
      setFormParty(isParty(value) ? value : undefined);
    };
    follow();
    // On the document, so that React's own handlers have run before this one redraws a field.
    document.addEventListener('change', follow);
    return () => document.removeEventListener('change', follow);
  }, [partyField]);

  useEffect(() => {
    const prepare: Preparation = async (form) => {
      const chosen = input.current!.files?.[0];
      form.delete(name);
      if (input.current!.closest('[data-unused=true]')) return [];
      const { rows, problems, serviceRadiusKm } = await reading.finish(chosen);
      if (rows) form.set(name, rows);
      if (serviceRadiusKm) form.set('serviceRadiusKm', serviceRadiusKm);
      return problems.map((one) => ({ field: name, message: problem(one) }));
    };
    preparations?.add(prepare);
    return () => void preparations?.delete(prepare);
  });

  function noteChange(): void {
    dropFaults?.(name);
    props.onChange?.();
  }

  /** A Party for the whole file goes into the form's own field, so that the two cannot differ. */
  function choose(changes: Choices): void {
    const party = changes.fill?.party;
    if (isParty(party) && selectIn(input.current!.form, partyField, party)) setFormParty(party);
    else reading.choose(changes);
    noteChange();
  }

  function open(given?: File, earlier?: Choices): void {
    const list = new DataTransfer();
    if (given) list.items.add(given);
    if (input.current!.files?.[0] !== given) input.current!.files = list.files;
    reading.open(input.current!.files?.[0], earlier);
    noteChange();
  }
  useImperativeHandle(ref, () => ({ open }));

  function drag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop') open(event.dataTransfer.files[0]);
  }

  const limits = t('import.limits', { stations: MOST_STATIONS, sizeMb: LARGEST_FILE_MB });
  return (
    <div
      className={`space-y-3 rounded-md ${dragging ? 'outline-accent bg-accent-soft outline-2 outline-offset-4 outline-dashed' : ''}`}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <div className={children ? 'grid items-start gap-4 md:grid-cols-[2fr_1fr_1fr]' : 'max-w-xl'}>
        <Field
          ref={input}
          name={name}
          type="file"
          optional={optional}
          label={label ?? t('checkPage.file.label')}
          hint={hint ? `${hint} ${limits}` : limits}
          className="min-w-0"
          onChange={(event) => open(event.target.files?.[0])}
        />
        {children}
      </div>
      <PasteCells disabled={!hydrated} onPasted={(pasted) => open(pasted)} />
      {state.progress && (
        <Progress
          label={t(`import.reading.${state.progress.stage}`, { name: file?.name ?? '' })}
          share={state.progress.share}
          cancelLabel={t('import.reading.cancel')}
          onCancel={() => open()}
        />
      )}
      <div aria-live="polite" className="empty:hidden">
        {state.problem && <Callout tone="bad" title={problem(state.problem)} />}
      </div>
      {file && state.preview && (
        <PreviewPanel
          key={reading.number}
          fileName={file.name}
          preview={state.preview}
          choices={choices}
          folded={props.folded}
          statesRadius={props.statesRadius}
          asksParty={partyField !== undefined}
          onChoose={choose}
          onForget={() => {
            void reading.forget();
            noteChange();
          }}
        />
      )}
    </div>
  );
}

/** Whether the form has such a list, with that value to choose. */
function selectIn(form: HTMLFormElement | null, name: string | undefined, value: string): boolean {
  const list = name && form?.elements.namedItem(name);
  if (!(list instanceof HTMLSelectElement) || ![...list.options].some((option) => option.value === value)) return false;
  list.value = value;
  return true;
}
