import { FEATURES, type Prices, type Problem } from '@switchcurve/model';
import { show } from '../words';
import { type Blame, blaming, type Role } from './module-error';

type Fields = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** Checks that a value has the fields of a dispatcher or a bounder. */
export function checkModule(role: Role, module: unknown): void {
  const { name, features, prepare } = isObject(module) ? module : ({} as Fields);
  const named = typeof name === 'string' && name !== '';
  const blame = blaming(role, named ? name : '(unnamed)');
  if (!isObject(module)) {
    throw blame(`is ${show(module)}; expected an object with name, features and prepare`);
  }
  if (!named) throw blame('has no name');
  if (typeof prepare !== 'function') throw blame('has no prepare function');
  if (!Array.isArray(features)) throw blame('has no list of the features that it handles');
  for (const feature of features) {
    if (FEATURES.includes(feature)) continue;
    throw blame(
      `lists the unknown feature ${show(feature)}; the features are ${FEATURES.join(', ')}`,
    );
  }
}

export function readAnswer(answer: unknown, blame: Blame): Fields {
  if (isObject(answer)) return answer;
  throw blame(`answered ${show(answer)}; expected an object or 'infeasible'`);
}

/** Our own copy of a list of numbers. */
export function readNumbers(
  list: unknown,
  field: string,
  length: number,
  blame: Blame,
  isValid: (value: number) => boolean = Number.isFinite,
): number[] {
  if (!isObject(list) || list.length !== length) {
    const got = isObject(list) && 'length' in list ? `${show(list.length)} values` : show(list);
    throw blame(`gave ${got} as ${field}; expected ${length} numbers`);
  }
  return Array.from({ length }, (_, index) => {
    const value = list[index];
    if (typeof value === 'number' && isValid(value)) return value;
    throw blame(`gave ${show(value)} at ${field}[${index}]`);
  });
}

/** Our own copy of a list of named entries, each with some series. */
export function readNamed<Series extends string>(
  list: unknown,
  field: string,
  series: readonly Series[],
  periods: number,
  blame: Blame,
  optional: readonly Series[] = [],
): ({ name: string } & Record<Series, number[]>)[] {
  return readEntries(list, field, blame).map((entry, index) => {
    const read = (key: Series): [Series, number[]] => [
      key,
      readNumbers(entry[key], `${field}[${index}].${key}`, periods, blame),
    ];
    const given = [...series, ...optional.filter((key) => entry[key] !== undefined)];
    const values = Object.fromEntries(given.map(read)) as Record<Series, number[]>;
    const reserves =
      entry.reserves !== undefined &&
      readNamed(entry.reserves, `${field}[${index}].reserves`, ['held'], periods, blame);
    return { name: String(entry.name), ...values, ...(reserves && { reserves }) };
  });
}

export function readEntries(list: unknown, field: string, blame: Blame): Fields[] {
  if (Array.isArray(list) && list.every(isObject)) return list;
  throw blame(`gave ${show(list)} as ${field}; expected a list of objects`);
}

export function readPrices(prices: unknown, problem: Problem, blame: Blame): Prices {
  if (!isObject(prices)) throw blame(`gave ${show(prices)} as prices; expected { energy: [...] }`);
  const periods = problem.demand.length;
  const read = <Series extends string>(
    field: string,
    series: Series,
    expected: readonly { name: string }[] = [],
  ): object => {
    if (prices[field] === undefined || expected.length === 0) return {};
    const list = readNamed(prices[field], `prices.${field}`, [series], periods, blame);
    const inOrder = expected.every(({ name }, index) => list[index]?.name === name);
    if (inOrder && list.length === expected.length) return { [field]: list };
    throw blame(`gave prices.${field} whose names are not the problem's, in its order`);
  };
  return {
    energy: readNumbers(prices.energy, 'prices.energy', periods, blame),
    ...read('reserves', 'price', problem.reserves),
    ...read('buses', 'energy', problem.network?.buses),
    ...read('areas', 'energy', problem.network ? [] : problem.areas),
  };
}
