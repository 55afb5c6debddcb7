interface Subject {
  [section: string]: unknown;
  problems?: object;
}

type Joined<Subjects> = Subjects extends [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;

/** Makes one catalogue of the subjects' files. Each owns its sections, and all may add to `problems`. */
export function joinSubjects<Subjects extends Subject[]>(...subjects: Subjects): Joined<Subjects> {
  const problems: object = Object.assign({}, ...subjects.map((subject) => subject.problems));
  return Object.assign({}, ...subjects, { problems });
}
