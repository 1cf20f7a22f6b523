import { useState, type ChangeEvent } from 'react';

type TextName<T> = { [Name in keyof T]: T[Name] extends string ? Name : never }[keyof T];

interface Form<T> {
  values: T;
  change(changes: Partial<T>): void;
  /** The props of the input for one text. */
  text(name: TextName<T>): {
    value: string;
    spellCheck: false;
    onChange(event: ChangeEvent<HTMLInputElement>): void;
  };
}

export function useForm<T extends object>(initial: T): Form<T> {
  const [values, setValues] = useState(initial);
  const change = (changes: object): void => setValues((old) => ({ ...old, ...changes }));
  return {
    values,
    change,
    text: (name) => ({
      value: String(values[name]),
      spellCheck: false,
      onChange: (event) => change({ [name]: event.target.value }),
    }),
  };
}
