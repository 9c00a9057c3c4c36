import { formatPercent } from '@switchcurve/charts';
import type { JSX } from 'preact';
import { modules } from '../../state/cases';
import { edit, type Step } from '../../state/session';
import type { Settings } from '../../state/settings';
import { accepted, isStale, scheduled } from '../../state/solving';
import { latestOnly } from '../../worker/latest-only';
import { inWorker } from '../../worker/pool';
import { Card, Check } from '../controls';
import { useLatest } from '../use-latest';
import { Comparison } from './comparison';
import { Stages } from './stages';

const GAPS = [undefined, 0.01, 0.001, 0.0001, 0];
const TIME_LIMITS = [10, 60, 600];
/** A drag changes nothing that a module cares about, so the pickers wait for it to end. */
const PAUSE_MILLISECONDS = 300;
const queueRefusals = latestOnly();

export function PipelineCard({ step }: { step: Step }): JSX.Element {
  const { settings } = step;
  const { engines = [], dispatchers = [], bounders = [] } = modules.value ?? {};
  const problem = accepted(step);
  const refusals = useLatest(
    queueRefusals,
    (signal) => inWorker((service) => service.refusals(problem, settings), signal),
    [problem, settings],
    PAUSE_MILLISECONDS,
  );
  const refusalOf = (key: keyof Settings, choice: unknown): string | undefined =>
    choice === settings[key] ? undefined : refusals?.get(`${key} ${choice}`);
  const picker = <Key extends keyof Settings>(
    label: string,
    key: Key,
    choices: readonly Settings[Key][],
    nameOf: (choice: Settings[Key]) => string = String,
  ): JSX.Element => (
    <div>
      <label for={key}>{label}</label>
      <select
        id={key}
        value={nameOf(settings[key])}
        onChange={({ currentTarget: { selectedIndex, value } }) =>
          edit(`${label} set to ${value}`, {
            settings: { ...settings, [key]: choices[selectedIndex] },
          })
        }
      >
        {choices.map((choice) => {
          const [name, refusal] = [nameOf(choice), refusalOf(key, choice)];
          return (
            <option key={name} value={name} disabled={refusal !== undefined} title={refusal}>
              {name}
              {refusal !== undefined && ' (does not fit)'}
            </option>
          );
        })}
      </select>
    </div>
  );

  return (
    <Card
      name="pipeline"
      heading="Pipeline"
      hint="What each stage of the solve achieved. Swap a module to compare."
    >
      {scheduled.value && !isStale.value ? (
        <Stages result={scheduled.value.result} />
      ) : (
        <p class="caption no-stages">
          The case as it now stands has no verified schedule, so there are no stages to show.
        </p>
      )}
      <div class="pickers">
        {picker('Engine', 'engine', engines)}
        {picker('Dispatcher', 'dispatcher', dispatchers)}
        {picker('Bounder', 'bounder', bounders)}
        {picker('Target gap', 'gap', GAPS, (gap) =>
          gap === undefined ? 'default' : formatPercent(gap),
        )}
        {picker('Time limit', 'timeLimitSeconds', TIME_LIMITS, (seconds) => `${seconds} s`)}
        <Check
          label="Branching"
          checked={settings.branching}
          disabled={refusalOf('branching', !settings.branching) !== undefined}
          onChange={(branching) =>
            edit(`Branching turned ${branching ? 'on' : 'off'}`, {
              settings: { ...settings, branching },
            })
          }
        />
      </div>
      <Comparison step={step} />
    </Card>
  );
}
