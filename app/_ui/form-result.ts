export interface Fault {
  field?: string;
  message: string;
}

/** What a server action tells its form. */
export interface FormResult<Data = undefined> {
  faults?: Fault[];
  /** The sign-in has ended; the form offers another without losing what was typed. */
  signedOut?: boolean;
  /** Confirms in words what was done. */
  done?: string;
  data?: Data;
}

export type FormAction<Data = undefined> = (form: FormData) => Promise<FormResult<Data>>;
