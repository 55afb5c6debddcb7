import { useCallback, useEffect, useRef, useState } from 'react';
import { useWords } from '@/app/_ui/words';
import type { Problem } from '@/lib/i18n/problem';
import { readsAlike, wholeGuess } from './change-layout';
import { FIGURES } from './figures';
import { StationFileReader } from './file-reader';
import { useMappingOwner } from './mapping-owner';
import { forget, recall, remember, type Memory } from './memory';
import type { Choices, Layout, Preview, ReadingState, Setting } from './preview';
import { problemOf } from './question-problem';

interface Finished {
  rows?: File;
  serviceRadiusKm?: string;
  problems: Problem[];
}

interface Reading {
  file?: File;
  /** Counts the files that were opened. */
  number: number;
  state: ReadingState;
  choices: Choices;
  /** `choices` are those of an earlier reading of this file. */
  open: (file?: File, choices?: Choices) => void;
  choose: (changes: Choices) => void;
  /** Reads the file without the remembered layout, and has the server forget it if the user may. */
  forget: () => Promise<void>;
  /** Waits for the rows of the file in the input, which may have been chosen before the page's script had loaded. */
  finish: (chosen?: File) => Promise<Finished>;
}

interface Opened {
  reader?: StationFileReader;
  memory?: Promise<Memory>;
  choices: Choices;
}

export function useReading({ party, acceptOutsideTerritory, forRegister, radiusStated }: Setting): Reading {
  const { userId } = useMappingOwner();
  const { t } = useWords();
  const current = useRef<Opened>({ choices: {} });
  const [opened, setOpened] = useState<{ file?: File; number: number }>({ number: 0 });
  const [state, setState] = useState<ReadingState>({});
  const [choices, setChoices] = useState<Choices>({});

  const read = useCallback(() => {
    const { reader, memory, choices } = current.current;
    const setting = { party, acceptOutsideTerritory, forRegister, radiusStated };
    const labels = Object.fromEntries(FIGURES.map(({ column }) => [column, t(`station.${column}`)]));
    void memory?.then((memory) => {
      if (reader === current.current.reader) reader?.read({ choices, setting, memory, labels });
    });
  }, [party, acceptOutsideTerritory, forRegister, radiusStated, t]);
  useEffect(() => {
    read();
  }, [read]);
  useEffect(
    () => () => {
      current.current.reader?.close();
      current.current = { choices: {} };
    },
    [],
  );

  function choose(changes: Choices): void {
    setChoices((current.current.choices = { ...current.current.choices, ...changes }));
    read();
  }

  function open(file?: File, earlier: Choices = {}): void {
    current.current.reader?.close();
    const reader = file && new StationFileReader(file, setState);
    current.current = { reader, memory: file && recall(userId), choices: {} };
    setOpened(({ number }) => ({ file, number: number + 1 }));
    setState(file ? { progress: { stage: 'opening' } } : {});
    choose(earlier);
  }

  async function forgetLayout(): Promise<void> {
    const { preview } = state;
    const { reader } = current.current;
    choose({ layout: undefined, memory: 'unused' });
    const failed = preview?.recalled?.mayForget && !(await forget(preview.headingsKey));
    if (failed && reader === current.current.reader) choose({ memory: 'unforgotten' });
  }

  async function finish(chosen?: File): Promise<Finished> {
    if (chosen !== current.current.reader?.file) open(chosen);
    const { reader, memory } = current.current;
    if (!reader) return { problems: [] };
    // The readings that wait for the memory start first.
    await memory;
    const { problem, preview, rows } = await reader.settled();
    if (problem) return { problems: [problem] };
    if (!preview || !rows) return { problems: preview?.questions.map(problemOf) ?? [] };
    const { layout, fill } = current.current.choices;
    if (layout) await keep(layout, preview);
    return { rows, serviceRadiusKm: fill?.service_radius_km, problems: [] };
  }

  return { ...opened, state, choices, open, choose, forget: forgetLayout, finish };
}

function keep(layout: Layout, { headingsKey, guessed }: Preview): Promise<unknown> {
  const isGuess = layout.columns.every((column, index) => readsAlike(column, guessed[index]!));
  return isGuess && !layout.datum && !layout.dateOrder
    ? forget(headingsKey)
    : remember(headingsKey, { ...layout, guessed: guessed.map(wholeGuess) });
}
