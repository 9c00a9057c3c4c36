import { formatNumber } from '@switchcurve/charts';
import type { Infeasible } from '@switchcurve/model';
import type { ComponentChildren, JSX } from 'preact';
import { openFiles, type Trouble, trouble } from '../state/cases';
import { canUndo, edit, isEdited, step, undo } from '../state/session';
import { DEFAULT_SETTINGS } from '../state/settings';
import { answer, running, scheduled } from '../state/solving';
import { inWorker } from '../worker/pool';
import { Progress } from './progress';

/** Where a message asks for one of the command's flags, the page offers its values as buttons. */
const READINGS = [
  ...['a+bP+cP^2', 'aP^2+bP+c', 'c+aP+bP^2/2'].map((costForm) => ({
    flag: '--cost-form',
    label: `as ${costForm}`,
    options: { costForm },
  })),
  ...(['point', 'comma'] as const).map((decimal) => ({
    flag: '--decimal',
    label: `with a decimal ${decimal}`,
    options: { decimal },
  })),
];
const DEFAULT_SHED_PRICE = 10_000;

/** These float over the page, so that nothing moves under a drag when one appears. */
export function Notices(): JSX.Element {
  const given = answer.value;
  const undoButton = canUndo.value && (
    <button class="primary" onClick={undo}>
      {isEdited.value ? 'Undo the edit' : 'Go back to the last case'}
    </button>
  );
  const againButton = <button onClick={() => edit('Solved again', {})}>Solve again</button>;
  return (
    <div class="notices">
      {trouble.value && <TroubleNotice {...trouble.value} />}
      {running.value && <Progress {...running.value} />}
      {given && 'faults' in given && (
        <Alert heading="This could not be solved" lines={given.faults}>
          {undoButton}
          <AutomaticModules />
          {againButton}
        </Alert>
      )}
      {given && 'status' in given && given.status === 'infeasible' && (
        <Alert
          heading="No schedule can meet this"
          lines={given.causes.map(({ message }) => message)}
        >
          {undoButton}
          {canBePriced(given) && (
            <button onClick={() => void allowShortfalls()}>Find the nearest schedule</button>
          )}
        </Alert>
      )}
      {given && 'status' in given && given.status === 'unknown' && (
        <Alert heading="Stopped before a schedule was found" lines={['There may still be one.']}>
          {undoButton}
          {againButton}
        </Alert>
      )}
    </div>
  );
}

function Alert(props: {
  heading: string;
  lines: readonly string[];
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="notice alert" role="alert">
      <details open>
        <summary>{props.heading}</summary>
        <ul tabIndex={0}>
          {props.lines.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      </details>
      <div class="buttons">{props.children}</div>
    </div>
  );
}

function TroubleNotice({ heading, faults, upload }: Trouble): JSX.Element {
  const offers = READINGS.filter(({ flag }) => faults.some((fault) => fault.includes(flag)));
  return (
    <Alert heading={heading} lines={faults}>
      {upload &&
        offers.map(({ label, options }) => (
          <button
            key={label}
            onClick={() => void openFiles(upload.files, { ...upload.options, ...options })}
          >
            Read {label}
          </button>
        ))}
      <button onClick={() => (trouble.value = undefined)}>Dismiss</button>
    </Alert>
  );
}

/** For a case that the chosen modules cannot handle. */
function AutomaticModules(): JSX.Element | null {
  const chosen = step.value?.settings;
  if (!chosen) return null;
  const settings = {
    ...DEFAULT_SETTINGS,
    gap: chosen.gap,
    timeLimitSeconds: chosen.timeLimitSeconds,
  };
  const isAutomatic =
    chosen.branching &&
    [chosen.engine, chosen.dispatcher, chosen.bounder].every((name) => name === 'auto');
  if (isAutomatic) return null;
  return (
    <button onClick={() => edit('Modules set to auto', { settings })}>
      Choose modules that fit
    </button>
  );
}

function canBePriced({ causes }: Infeasible): boolean {
  return (
    step.value?.problem.shedPrice === undefined &&
    causes.some(({ shortfall }) => shortfall !== null)
  );
}

/** Prices shed load at a round figure far above any price seen so far, and reserve at half of it. */
async function allowShortfalls(): Promise<void> {
  const now = step.value;
  if (!now) return;
  const dearest = Math.max(0, ...(scheduled.value?.result.prices.energy ?? []));
  const shedPrice = dearest > 0 ? 10 ** Math.ceil(Math.log10(20 * dearest)) : DEFAULT_SHED_PRICE;
  const prices = { shedPrice, reserveShortfallPrice: shedPrice / 2 };
  const problem = await inWorker((service) => service.withShortfallPrices(now.problem, prices));
  const label = `Shed load priced at ${formatNumber(shedPrice)} per MWh, and reserve at half that`;
  if (step.value === now) edit(label, { problem });
}
