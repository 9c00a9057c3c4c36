import { formatPercent } from '@switchcurve/charts';
import type { JSX } from 'preact';
import { chosenScenario, indexInView } from '../state/scenarios';
import type { Step } from '../state/session';
import { scheduled } from '../state/solving';
import { Card } from './controls';
import { money } from './words';

/** What each scenario costs under the shared commitment, and the choice of which to draw. */
export function ScenariosCard({ step: { problem } }: { step: Step }): JSX.Element | null {
  const { scenarios } = problem;
  if (!scenarios) return null;
  const inView = indexInView(scenarios);
  return (
    <Card
      name="scenarios"
      heading="Scenarios"
      hint="One commitment serves them all, and the cost above is their weighted mean. Choose the one to draw."
    >
      <div class="scrolls">
        <table>
          <thead>
            <tr>
              <th class="text">Scenario</th>
              <th>Weight</th>
              <th>Cost</th>
              <th>Highest price</th>
            </tr>
          </thead>
          <tbody>
            {scenarios.map(({ name }, index) => {
              const solved = scheduled.value?.result.scenarios?.[index];
              return (
                <tr key={name} aria-current={index === inView}>
                  <td class="text">
                    <label class="check">
                      <input
                        type="radio"
                        name="scenario"
                        checked={index === inView}
                        onChange={() => (chosenScenario.value = name)}
                      />
                      {name}
                    </label>
                  </td>
                  <td>{solved ? formatPercent(solved.weight) : '–'}</td>
                  <td>{money(solved?.cost)}</td>
                  <td>{money(solved?.prices.energy.reduce((a, b) => Math.max(a, b)))}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
