import type { Prices, Problem } from '@switchcurve/model';
import { fail } from './conformance-error';

export function checkNumbers(
  values: ArrayLike<number> | undefined,
  length: number,
  field: string,
): void {
  if (values?.length !== length)
    fail(`returned ${values?.length ?? 'no'} values for ${field}, where ${length} are needed`);
  const index = Array.from(values).findIndex((value) => !Number.isFinite(value));
  if (index >= 0) fail(`returned ${values[index]} in ${field}[${index}]`);
}

export function checkPriceShape(problem: Problem, prices: Prices | undefined): void {
  const { network, demand, reserves = [], areas = [] } = problem;
  checkNumbers(prices?.energy, demand.length, 'prices.energy');
  const places = network ? 'buses' : 'areas';
  (network?.buses ?? areas).forEach((_, place) =>
    checkNumbers(
      prices?.[places]?.[place]?.energy,
      demand.length,
      `prices.${places}[${place}].energy`,
    ),
  );
  if (!prices?.reserves) return;
  reserves.forEach((_, product) =>
    checkNumbers(
      prices.reserves?.[product]?.price,
      demand.length,
      `prices.reserves[${product}].price`,
    ),
  );
}

/** Calls a module on a copy of its input, which it must leave as it is. */
export async function ask<Input extends Uint8Array | Int8Array, Answer extends object>(
  call: (input: Input) => Answer | 'infeasible' | Promise<Answer | 'infeasible'>,
  input: Input,
): Promise<Answer | 'infeasible'> {
  const copy = input.slice() as Input;
  const answer = await call(copy);
  if (copy.some((state, index) => state !== input[index]))
    fail('wrote to the array that it was given');
  if (answer !== 'infeasible' && (typeof answer !== 'object' || answer === null))
    fail(`returned ${String(answer)}, which is neither an answer nor 'infeasible'`);
  return answer;
}
