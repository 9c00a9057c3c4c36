import type { Problem } from '@switchcurve/model';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { select } from '../../state/changes';
import { edit } from '../../state/session';

/** One number that can be edited. Setting it gives a `Change`. */
export interface Field<Change> {
  /** With its unit in brackets. */
  readonly label: string;
  readonly value: number | undefined;
  /** What it means to leave it empty, where that is allowed. */
  readonly whenEmpty?: string;
  set(value: number | undefined): Change;
}

type Plain<Item> = readonly [key: keyof Item, label: string, whenEmpty?: string];

/** Fields that are one key each. One that is more than a number, such as a limit that varies, is left out. */
export function plainFields<Item>(
  item: Item,
  keys: readonly Plain<Item>[],
): Field<Partial<Item>>[] {
  return keys.flatMap(([key, label, whenEmpty]) => {
    const value = item[key];
    if (typeof value !== 'number' && value !== undefined) return [];
    return {
      label,
      value: value as number | undefined,
      whenEmpty,
      set: (to) => ({ [key]: to }) as Partial<Item>,
    };
  });
}

interface FieldsProps<Change> {
  /** The name of what they belong to, if it is one thing. */
  readonly owner?: string;
  readonly fields: readonly Field<Change>[];
  apply(change: Change): Problem;
  readonly children?: ComponentChildren;
}

/** Each number that the user commits is one edit. */
export function Fields<Change>({
  owner,
  fields,
  apply,
  children,
}: FieldsProps<Change>): JSX.Element {
  const commit = (field: Field<Change>, input: HTMLInputElement): void => {
    if (!input.reportValidity()) return;
    const value = input.value === '' ? undefined : input.valueAsNumber;
    const what = field.label.replace(/ \([^(]*$/, '');
    const subject = owner === undefined ? what : `${owner}: ${what.toLowerCase()}`;
    select({});
    edit(`${subject} set to ${value ?? field.whenEmpty}`, { problem: apply(field.set(value)) });
  };
  return (
    <div class="fields">
      {fields.map((field) => (
        <label key={`${owner} ${field.label}`}>
          {field.label}
          <NumberInput field={field} onCommit={(input) => commit(field, input)} />
        </label>
      ))}
      {children}
    </div>
  );
}

const FIGURES_SHOWN = 8;

/** Only writes to the input when the value changes, so that a render never undoes typing. */
function NumberInput({
  field,
  onCommit,
}: {
  field: Field<unknown>;
  onCommit(input: HTMLInputElement): void;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const text =
    field.value === undefined ? '' : String(Number(field.value.toPrecision(FIGURES_SHOWN)));
  useLayoutEffect(() => {
    if (input.current) input.current.value = text;
  }, [text]);
  return (
    <input
      ref={input}
      type="number"
      step="any"
      required={field.whenEmpty === undefined}
      placeholder={field.whenEmpty}
      onChange={({ currentTarget }) => onCommit(currentTarget)}
    />
  );
}
