import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useId } from 'preact/hooks';

interface CardProps {
  readonly name: string;
  readonly heading: ComponentChildren;
  readonly hint?: string;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A fault in drawing one card is shown there, and leaves the others working. */
export function Card({ name, heading, hint, tools, children }: CardProps): JSX.Element {
  const [fault, retry] = useErrorBoundary((error) => console.error(error));
  return (
    <section class={`card ${name}`} aria-labelledby={`${name}-heading`}>
      <div class="card-head">
        <h2 id={`${name}-heading`}>{heading}</h2>
        {hint && <p>{hint}</p>}
        {tools && <div class="tools">{tools}</div>}
      </div>
      {fault ? (
        <p class="caption">
          This could not be drawn: {String(fault)} <button onClick={retry}>Try again</button>
        </p>
      ) : (
        children
      )}
    </section>
  );
}

interface TabsProps<Tab extends string> {
  readonly label: string;
  readonly tabs: Readonly<Record<Tab, string>>;
  readonly current: Tab;
  onChange(tab: NoInfer<Tab>): void;
  readonly children: ComponentChildren;
}

export function Tabs<Tab extends string>(props: TabsProps<Tab>): JSX.Element {
  const { label, tabs, current, onChange, children } = props;
  const id = useId();
  const names = Object.keys(tabs) as Tab[];
  const move = ({ key }: KeyboardEvent): void => {
    const by = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? names.length - 1 : 0;
    if (by === 0) return;
    const next = names[(names.indexOf(current) + by) % names.length];
    onChange(next);
    document.getElementById(`${id}-${next}`)?.focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={move}>
        {names.map((name) => (
          <button
            key={name}
            id={`${id}-${name}`}
            role="tab"
            aria-selected={name === current}
            tabIndex={name === current ? 0 : -1}
            onClick={() => onChange(name)}
          >
            {tabs[name]}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`${id}-${current}`}>
        {children}
      </div>
    </>
  );
}

interface SliderProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly value: number;
  readonly text: string;
  onInput(value: number): void;
}

export function Slider({ label, min, max, value, text, onInput }: SliderProps): JSX.Element {
  const id = useId();
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="range"
        {...{ min, max, value }}
        aria-valuetext={text}
        onInput={({ currentTarget }) => onInput(currentTarget.valueAsNumber)}
      />
      <span aria-hidden="true">{text}</span>
    </div>
  );
}

export function Check(props: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        disabled={props.disabled}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}
