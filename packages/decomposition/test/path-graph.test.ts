import { compile, FREE, verify } from '@switchcurve/model';
import { smallProblems } from '@switchcurve/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BestResponse } from '../src/response/best-response';
import { modelFleet } from '../src/response/fleet';
import { HEADROOM, ON, OUTPUT } from '../src/response/path';
import { type Arc, type Junction, PathGraph } from '../src/sparse/path-graph';

function* waysThrough(layers: Arc[][], from: Junction, taken: Arc[] = []): Generator<Arc[]> {
  if (taken.length === layers.length) return yield taken;
  for (const arc of layers[taken.length])
    if (arc.from === from) yield* waysThrough(layers, arc.to, [...taken, arc]);
}

it('splices paths only into paths that verify accepts, at the cost and the room claimed', () => {
  const problems = smallProblems({
    features: [
      'ramps',
      'minimum-times',
      'start-costs',
      'varying-units',
      'fixed-status',
      'piecewise-costs',
      'short-periods',
    ],
    maxUnits: 1,
    maxPeriods: 6,
  });
  const prices = fc.array(fc.array(fc.noBias(fc.nat(100)), { minLength: 18, maxLength: 18 }), {
    minLength: 5,
    maxLength: 5,
  });
  let spliced = 0;

  const holds = fc.property(problems, prices, fc.boolean(), (problem, sets, isPaidToShed) => {
    const down = { name: 'down', direction: 'down' } as const;
    const [unit] = modelFleet(compile({ ...problem, reserves: isPaidToShed ? [down] : [] }));
    const footroom = unit.footroomTiers.map(({ quantity }) => quantity);
    const { periods } = unit;
    let graph!: PathGraph;
    for (const set of sets) {
      const faced = new Float64Array(unit.pathLength);
      faced.set(set.slice(0, periods), OUTPUT * periods);
      faced.set(
        set.slice(6, 6 + periods).map((price) => price / 10),
        HEADROOM * periods,
      );
      for (const quantity of footroom)
        faced.set(
          set.slice(12, 12 + periods).map((price) => price / 10),
          quantity * periods,
        );
      const path = new Float64Array(faced.length);
      const free = new Int8Array(periods).fill(FREE);
      if (new BestResponse(periods).find(unit, faced, free, Infinity, path, true) === Infinity)
        return;
      graph ??= new PathGraph(unit, path.slice());
      graph.add(path, 0);
    }

    for (const way of waysThrough(graph.layers, graph.source)) {
      const read = (quantity: number) =>
        way.map(({ path }, period) => path[quantity * periods + period]);
      const [{ name }] = problem.units;
      const { cost, violations } = verify(
        {
          ...problem,
          demand: read(OUTPUT),
          reserves: [
            { name: 'claimed', megawatts: read(HEADROOM) },
            ...footroom.map((quantity) => ({ ...down, megawatts: read(quantity) })),
          ],
        },
        { units: [{ name, on: read(ON), output: read(OUTPUT) }] },
      );
      expect(violations).toEqual([]);
      expect(way.reduce((sum, arc) => sum + arc.cost, 0)).toBeCloseTo(cost, 4);
      if (way.some(({ path }) => path !== way[0].path)) spliced++;
    }
  });
  fc.assert(holds, { seed: 3, numRuns: 300 });
  expect(spliced).toBeGreaterThan(300);
});
