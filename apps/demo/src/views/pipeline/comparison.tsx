import { formatNumber } from '@switchcurve/charts';
import type { JSX } from 'preact';
import { decisionsChanged } from '../../state/changes';
import { history, type Step } from '../../state/session';
import { answer, answerTo, isSolved } from '../../state/solving';
import { difference, duration, gapText, money, STATUS } from '../words';

const MOST_RUNS = 8;
const WORDS = ['Engine', 'Dispatcher', 'Bounder', 'Status'];
const FIGURES = [
  'Cost',
  'Against the first',
  'Decisions that differ',
  'Lower bound',
  'Gap',
  'Time',
];

/** Every run of the present problem, side by side. */
export function Comparison({ step }: { step: Step }): JSX.Element | null {
  const latest = answer.value;
  const runs = history(step)
    .filter(({ problem }) => problem === step.problem)
    .flatMap((each) => {
      const result = answerTo(each);
      return result && 'status' in result ? [{ result, settings: each.settings }] : [];
    })
    .slice(0, MOST_RUNS)
    .reverse();
  const first = runs.map(({ result }) => result).find(isSolved);
  if (runs.length === 0) return null;

  return (
    <div class="scrolls" tabIndex={0} role="region" aria-label="Runs of this case">
      <table>
        <thead>
          <tr>
            {WORDS.map((heading) => (
              <th key={heading} class="text">
                {heading}
              </th>
            ))}
            {FIGURES.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {runs.map(({ result, settings }, index) => {
            const { engine, dispatcher, bounder } = result.modules;
            const solved = isSolved(result) ? result : undefined;
            const isComparable = solved && first && solved !== first;
            return (
              <tr key={index} aria-current={result === latest}>
                <td class="text">
                  {engine}
                  {settings.branching || ', no branching'}
                </td>
                <td class="text">{dispatcher}</td>
                <td class="text">{bounder}</td>
                <td class="text">{STATUS[result.status]}</td>
                <td>{money(solved?.cost)}</td>
                <td>{isComparable ? difference(solved.cost, first.cost) : '–'}</td>
                <td>{isComparable ? formatNumber(decisionsChanged(first, solved)) : '–'}</td>
                <td>{money(solved?.lowerBound)}</td>
                <td>{gapText(solved?.gap)}</td>
                <td>{duration(result.seconds)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
