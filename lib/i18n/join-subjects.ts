interface Subject {
  [section: string]: unknown;
  problems?: object;
}

// Tail-recursive, since the compiler gives up on some fifty nested steps.
type Joined<Subjects, Sum = unknown> = Subjects extends [infer First, ...infer Rest] ? Joined<Rest, Sum & First> : Sum;

/** Makes one catalogue of the subjects' files. Each owns its sections, and all may add to `problems`. */
export function joinSubjects<Subjects extends Subject[]>(...subjects: Subjects): Joined<Subjects> {
  const problems: object = Object.assign({}, ...subjects.map((subject) => subject.problems));
  return Object.assign({}, ...subjects, { problems });
}
