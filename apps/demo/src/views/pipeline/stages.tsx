import type { Solved } from '@switchcurve/model';
import type { JSX } from 'preact';
import { capitalised, difference, money } from '../words';

const ABOUT = new Map([
  ['relaxation', 'Units may be partly on, so no real schedule costs less.'],
  ['rounding', 'In each period alone, climb the trajectory to the next region of whole units.'],
  ['search', 'Branch and bound finds the best whole units for each period alone.'],
  ['minimum-times', 'The heuristic joins the periods, with minimum times and start costs.'],
]);

export function Stages({ result }: { result: Solved }): JSX.Element {
  return (
    <ol class="stages">
      {(result.stages ?? []).map(({ name, cost, lowerBound }, index) => {
        const figure = cost ?? lowerBound;
        return (
          <li key={index}>
            <h3>{capitalised(name.replaceAll('-', ' '))}</h3>
            <strong>{money(figure)}</strong>
            <span>
              {cost === undefined ? 'bound' : 'cost'}
              {figure !== undefined && `, ${difference(figure, result.cost)} on the result`}
            </span>
            <p>{ABOUT.get(name)}</p>
          </li>
        );
      })}
      <li class="final">
        <h3>Verified result</h3>
        <strong>{money(result.cost)}</strong>
        <span>bound {money(result.lowerBound)}</span>
        <p>A separate check has recomputed every constraint and the cost.</p>
      </li>
    </ol>
  );
}
