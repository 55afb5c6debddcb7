import { useEffect, useRef, useState } from 'react';
import type { Problem } from '@/lib/i18n/problem';
import { StationFileReader } from './file-reader';
import { useMappingOwner } from './mapping-owner';
import { recall, remember } from './memory';
import type { Choices, ReadingState, Setting } from './preview';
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
  open: (file?: File) => void;
  choose: (changes: Choices) => void;
  forget: () => void;
  /** Waits for the rows of the file in the input, which may have been chosen before the page's script had loaded. */
  finish: (chosen?: File) => Promise<Finished>;
}

export function useReading({ party, acceptOutsideTerritory, forRegister }: Setting): Reading {
  const userId = useMappingOwner();
  const current = useRef<{ reader?: StationFileReader; choices: Choices }>({ choices: {} });
  const [opened, setOpened] = useState<{ file?: File; number: number }>({ number: 0 });
  const [state, setState] = useState<ReadingState>({});
  const [choices, setChoices] = useState<Choices>({});

  useEffect(() => {
    const { reader, choices } = current.current;
    reader?.read({ choices, setting: { party, acceptOutsideTerritory, forRegister }, memory: recall(userId) });
  }, [party, acceptOutsideTerritory, forRegister, userId]);
  useEffect(() => () => current.current.reader?.close(), []);

  function choose(changes: Choices): void {
    const choices = (current.current.choices = { ...current.current.choices, ...changes });
    setChoices(choices);
    const setting = { party, acceptOutsideTerritory, forRegister };
    current.current.reader?.read({ choices, setting, memory: recall(userId) });
  }

  function open(file?: File): void {
    current.current.reader?.close();
    current.current = { reader: file && new StationFileReader(file, setState), choices: {} };
    setOpened(({ number }) => ({ file, number: number + 1 }));
    setState({});
    choose({});
  }

  function forget(): void {
    if (state.preview) remember(userId, state.preview.headingsKey);
    choose({ layout: undefined });
  }

  async function finish(chosen?: File): Promise<Finished> {
    if (chosen !== current.current.reader?.file) open(chosen);
    const { reader } = current.current;
    if (!reader) return { problems: [] };
    const { problem, preview, rows } = await reader.settled();
    if (problem) return { problems: [problem] };
    if (!preview || !rows) return { problems: preview?.questions.map(problemOf) ?? [] };
    const { layout, fill } = current.current.choices;
    if (layout) remember(userId, preview.headingsKey, layout);
    return { rows, serviceRadiusKm: fill?.service_radius_km, problems: [] };
  }

  return { ...opened, state, choices, open, choose, forget, finish };
}
