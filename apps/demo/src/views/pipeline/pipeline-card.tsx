import { formatPercent } from '@switchcurve/charts';
import type { JSX } from 'preact';
import { modules } from '../../state/cases';
import { edit, type Step } from '../../state/session';
import type { Settings } from '../../state/settings';
import { scheduled } from '../../state/solving';
import { Card, Check } from '../controls';
import { Comparison } from './comparison';
import { Stages } from './stages';

const GAPS = [undefined, 0.01, 0.001, 0.0001, 0];
const TIME_LIMITS = [10, 60, 600];

export function PipelineCard({ step }: { step: Step }): JSX.Element {
  const { settings } = step;
  const { engines = [], dispatchers = [], bounders = [] } = modules.value ?? {};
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
        {choices.map(nameOf).map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );

  return (
    <Card
      name="pipeline"
      heading="Pipeline"
      hint="What each stage of the solve achieved. Swap a module to compare."
    >
      {scheduled.value && <Stages result={scheduled.value.result} />}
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
