import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { compiledProgram } from '../src/simplex/create-program';
import { MasterProgram } from '../src/simplex/master-program';

const highs = await loadHighs();
const TOLERANCE = 1e-9;
const MOST_ROWS = 9;

/** Small whole numbers, most of them 0, make ties and degenerate pivots common. */
const figure = fc.oneof(fc.constant(0), fc.integer({ min: -3, max: 3 }));
const column = fc.record({
  cost: fc.integer({ min: -20, max: 20 }),
  entries: fc.array(figure, { minLength: MOST_ROWS, maxLength: MOST_ROWS }),
  /** The first solve that has it, and the one in which it is barred. */
  from: fc.nat(2),
  barredIn: fc.nat(5),
});
const programs = fc.record({
  sets: fc.array(
    fc.record({
      total: fc.integer({ min: 1, max: 9 }),
      columns: fc.array(column, { maxLength: 5 }),
    }),
    { minLength: 1, maxLength: 12 },
  ),
  rows: fc.array(
    fc.record({
      target: fc.integer({ min: -20, max: 20 }),
      lowest: fc.integer({ min: -30, max: 10 }),
      width: fc.constantFrom(0, 1, 10, 100),
      from: fc.nat(2),
    }),
    { minLength: 1, maxLength: MOST_ROWS },
  ),
});
type Drawn = typeof programs extends fc.Arbitrary<infer Value> ? Value : never;
type Row = Drawn['rows'][number] & { index: number };

/** The boxes move from one solve to the next. */
const boxOf = ({ lowest, width }: Row, solve: number) => [lowest + solve, lowest + solve + width];

function highsCost({ sets }: Drawn, rows: Row[], solve: number): number {
  const model = highs.createModel();
  model.options.set({ output_flag: false });
  const empty = { indices: [], values: [] };
  const add = (cost: number, entries: number[]) => {
    const indices = entries.flatMap((entry, row) => (entry === 0 ? [] : row));
    model.addCol(cost, 0, Infinity, { indices, values: indices.map((row) => entries[row]) });
  };
  for (const { target } of rows) model.addRow(target, target, empty);
  for (const { total } of sets) model.addRow(0, total, empty);
  rows.forEach((row, at) => {
    const [lowest, highest] = boxOf(row, solve);
    add(
      highest,
      rows.map((_, each) => Number(each === at)),
    );
    add(
      -lowest,
      rows.map((_, each) => -Number(each === at)),
    );
  });
  sets.forEach(({ columns }, set) => {
    for (const { cost, entries, from, barredIn } of columns) {
      if (from > solve || barredIn === solve) continue;
      add(cost, [
        ...rows.map(({ index }) => entries[index]),
        ...sets.map((_, each) => Number(each === set)),
      ]);
    }
  });
  model.raw.run();
  const cost = model.getObjectiveValue();
  model.dispose();
  return cost;
}

/** Solves four times, while rows and columns come and go, as in a search. */
function* solves(program: MasterProgram, drawn: Drawn) {
  let rows: Row[] = [];
  const added: { id: number; entries: number[]; barredIn: number }[] = [];
  for (const { total } of drawn.sets) program.addSet(total, 0);
  for (let solve = 0; solve < 4; solve++) {
    drawn.rows.forEach((row, index) => {
      if (row.from !== solve) return;
      const at = program.addRow(row.target);
      rows.push({ ...row, index });
      for (const { id, entries } of added)
        if (entries[index]) program.addEntry(id, at, entries[index]);
    });
    drawn.sets.forEach(({ columns }, set) => {
      for (const each of columns.filter(({ from }) => from === solve)) {
        const id = program.addColumn(set, each.cost);
        rows.forEach(
          ({ index }, at) => each.entries[index] && program.addEntry(id, at, each.entries[index]),
        );
        added.push({ ...each, id });
      }
    });
    for (const { id, barredIn } of added) program.bar(id, barredIn === solve);
    rows.forEach((row, at) => program.setBox(at, ...(boxOf(row, solve) as [number, number])));
    expect(program.optimise(1000, TOLERANCE, 0, 1)).toBeTruthy();

    const prices = rows.map((_, at) => program.priceOf(at));
    program.beginRound();
    prices.forEach((price, at) => program.setTrialPrice(at, price));
    const dualCost =
      rows.reduce((sum, { target }, at) => sum + prices[at] * target, 0) +
      drawn.sets.reduce((sum, _, set) => sum + program.leastValue(set, 0), 0);
    yield { solve, rows: [...rows], prices, cost: program.cost() + program.slackCost(), dualCost };

    const goes = rows.map((_, at) => at % 2 === 0 && program.isLoose(at));
    goes.forEach((isGoing, at) => isGoing && program.markLooseRow(at));
    program.removeMarkedRows();
    rows = rows.filter((_, at) => !goes[at]);
  }
}

it('reaches the optimum that HiGHS does, with prices that prove it, after each change', () => {
  const agrees = fc.property(programs, (drawn) => {
    for (const { solve, rows, cost, dualCost } of solves(new MasterProgram(TOLERANCE), drawn)) {
      const optimum = highsCost(drawn, rows, solve);
      expect(cost).toBeCloseTo(optimum, 5);
      expect(dualCost).toBeCloseTo(optimum, 5);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 150 });
});

it('gives the same bits compiled as it does as it stands', () => {
  const agrees = fc.property(programs, (drawn) => {
    expect([...solves(compiledProgram(TOLERANCE)!, drawn)]).toEqual([
      ...solves(new MasterProgram(TOLERANCE), drawn),
    ]);
  });
  fc.assert(agrees, { seed: 2, numRuns: 150 });
});
