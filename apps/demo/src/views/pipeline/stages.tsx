import type { Solved, Stage } from '@switchcurve/model';
import type { JSX } from 'preact';
import { capitalised, difference, money } from '../words';

/** What a stage does, by its engine and name, or by its name alone. */
const ABOUT = new Map([
  [
    'analytic relaxation',
    'Each period alone is solved with units partly on. No real schedule costs less.',
  ],
  ['analytic rounding', 'Each period climbs its trajectory to the next region of whole units.'],
  ['analytic search', 'Branch and bound finds the best whole units for each period alone.'],
  [
    'analytic minimum-times',
    'The heuristic joins the periods, with minimum times and start costs.',
  ],
  [
    'decomposition relaxation',
    'Each unit answers the day’s prices by itself. The best prices prove a bound.',
  ],
  ['decomposition rounding', 'Units that are partly on are settled, a few at a time.'],
  ['decomposition search', 'Branching improves the schedule and raises the bound.'],
  ['first-schedule switching-curves', 'Each period is priced alone, which gives a first bound.'],
  [
    'first-schedule min-up-down',
    'Each unit takes its best path at those prices, within its minimum times.',
  ],
  [
    'first-schedule branch-and-bound',
    'Where a period is strained, the cheapest units start or stop.',
  ],
  ['first-schedule dispatch', 'Those units are loaded, which gives a first schedule.'],
  [
    'first schedule',
    'Units are committed for the most demand and the least supply of each period.',
  ],
  ['envelope', 'The commitment for the hardest forecast is tried on every scenario.'],
  ['mean forecast', 'The commitment for the mean forecast is tried on every scenario.'],
  ['perfect foresight', 'Each scenario is solved by itself, which proves a bound.'],
  ['extensive form', 'HiGHS searches all the scenarios as one program.'],
  ['milp core', 'HiGHS settles the decisions that are in doubt at the best prices.'],
  ['dispatch', 'The chosen dispatcher sets the outputs of the units that are on.'],
  ['milp search', 'HiGHS searches the whole problem.'],
  ['search', 'Branch and bound, on the chosen bounder, takes up the gap that is left.'],
]);

export function Stages({ result }: { result: Solved }): JSX.Element {
  // A stage that runs twice in a row is shown once, with what it had reached by the end.
  const stages = (result.stages ?? []).filter(
    ({ engine, name }, index, all) =>
      all[index + 1]?.engine !== engine || all[index + 1]?.name !== name,
  );
  return (
    <ol class="stages">
      {stages.map(({ engine, name, cost, lowerBound, changes }, index) => (
        <li key={index}>
          <h3>{capitalised(name.replaceAll('-', ' '))}</h3>
          <strong>{changes ?? money(cost ?? lowerBound)}</strong>
          <span>
            {captionOf({ changes, cost, lowerBound })}
            {against(cost ?? lowerBound, result.cost)}
          </span>
          <p>{ABOUT.get(`${engine} ${name}`) ?? ABOUT.get(name)}</p>
        </li>
      ))}
      <li class="final">
        <h3>Verified result</h3>
        <strong>{money(result.cost)}</strong>
        <span>Cost, over a bound of {money(result.lowerBound)}</span>
        <p>
          A separate check has recomputed every constraint and the cost.{' '}
          {!result.stages && 'This engine has no stages to show.'}
        </p>
      </li>
    </ol>
  );
}

function captionOf({ changes, cost, lowerBound }: Omit<Stage, 'name'>): string {
  if (changes !== undefined) return 'Decisions changed';
  if (cost !== undefined) return 'Cost';
  return lowerBound === undefined ? 'It found no schedule' : 'Bound';
}

function against(figure: number | undefined, cost: number): string {
  if (figure === undefined) return '';
  if (difference(figure, cost) === '0.00') return ', the same as the result';
  return `, ${money(Math.abs(figure - cost))} ${figure < cost ? 'under' : 'over'} the result`;
}
