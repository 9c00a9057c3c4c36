import { describe, expect, it } from 'vitest';
import { layOutNetwork, networkMap } from '../src';
import { COLOURS, priceColour } from '../src/frame/colours';
import { createDocument } from '../src/node';
import { TRIANGLE, TRIANGLE_STATE } from './cases';

const document = createDocument();
const [A, B, C] = [0, 1, 2].map((index) => ({ kind: 'bus', index }) as const);
const AC = { kind: 'line', index: 2 } as const;
const draw = (options) => networkMap(TRIANGLE, TRIANGLE_STATE, { document, ...options });
const distance = ([x1, y1], [x2, y2]) => Math.hypot(x2 - x1, y2 - y1);

/** The middle of each shape that is drawn in a colour. */
function drawnIn({ chart }, colour) {
  return [...chart.querySelectorAll(`path[stroke="${colour}"]`)]
    .flatMap((path) => path.getAttribute('d').split('M').slice(1))
    .map((shape) => shape.split(/[L,]/).map(Number))
    .map(([x1, y1, x2, y2]) => [
      expect.closeTo((x1 + x2) / 2, 0),
      expect.closeTo((y1 + y2) / 2, 0),
    ]);
}

/** Square meshes, each an island, with the buses listed in no helpful order. */
function meshes(...sides: number[]) {
  const cells = sides.flatMap((side, island) =>
    Array.from({ length: side * side }, (_, at) => ({
      island,
      side,
      row: Math.floor(at / side),
      column: at % side,
    })),
  );
  const nameOf = (island, row, column) => `${island} ${row} ${column}`;
  const lines = cells.flatMap(({ island, side, row, column }) =>
    [
      [row + 1, column],
      [row, column + 1],
    ]
      .filter((next) => Math.max(...next) < side)
      .map(([down, across]) => ({
        from: nameOf(island, row, column),
        to: nameOf(island, down, across),
      })),
  );
  const buses = cells
    .map((_, at) => cells[(at * 7919) % cells.length])
    .map(({ island, row, column }) => ({ name: nameOf(island, row, column) }));
  return {
    demand: [0],
    units: [],
    network: { buses, lines: lines.map((line, at) => ({ ...line, name: `L${at}`, reactance: 1 })) },
  };
}

describe('the map', () => {
  it('puts buses at their coordinates, with north up', () => {
    const [a, b, c] = [A, B, C].map(draw({}).pixelOf);
    expect(c[0] - a[0]).toBeCloseTo(2 * (a[1] - b[1]));
    expect(c[1]).toBe(a[1]);
    expect(b[1]).toBeLessThan(a[1]);
  });

  it("colours the buses by the period's prices, and marks a line only while it is at its limit", () => {
    const [calm, tight] = [draw({ period: 1 }), draw({ period: 2 })];
    expect(drawnIn(calm, priceColour(0.5))).toHaveLength(3);
    expect(drawnIn(calm, COLOURS.magenta)).toEqual([]);
    expect([tight.pixelOf(A)]).toEqual(drawnIn(tight, priceColour(0)));
    expect([tight.pixelOf(AC)]).toEqual(drawnIn(tight, COLOURS.magenta));
    expect(tight.chart.textContent).toContain('C: 30');
  });

  it('shows which line is lost in the outage that binds the marked one', () => {
    const map = draw({ period: 2, highlight: AC });
    expect([map.pixelOf({ kind: 'line', index: 0 })]).toEqual(drawnIn(map, `${COLOURS.orange}88`));
  });

  it('finds the bus or the line at a pixel, however it is zoomed', () => {
    for (const map of [draw({}), draw({ zoom: { k: 3, x: -500, y: -700 } })]) {
      for (const part of [A, B, AC]) expect(map.partAt(...map.pixelOf(part))).toEqual(part);
      expect(map.partAt(-9000, 0)).toBeUndefined();
    }
  });

  it('draws 2,000 buses with a few elements', () => {
    const problem = meshes(45);
    const layout = problem.network.buses.map(({ name }) => name.split(' ').slice(1).map(Number));
    const buses = problem.network.buses.map(({ name }, at) => ({ name, energy: [at] }));
    const { chart } = networkMap(problem, { prices: { energy: [1], buses } }, { document, layout });
    expect(chart.querySelectorAll('*').length).toBeLessThan(60);
    expect(chart.outerHTML).not.toMatch(/NaN|Infinity/);
  });
});

describe('the layout', () => {
  it.each([[[1]], [[12]], [[8, 3, 1, 1]]])(
    'of meshes %j keeps lines short and buses apart',
    (sides) => {
      const problem = meshes(...sides);
      const layout = layOutNetwork(problem);
      const at = new Map(problem.network.buses.map(({ name }, bus) => [name, layout[bus]]));
      const lengths = problem.network.lines.map(({ from, to }) =>
        distance(at.get(from), at.get(to)),
      );
      const gaps = layout.flatMap((first, bus) =>
        layout.slice(bus + 1).map((next) => distance(first, next)),
      );
      expect(layout.flat().every(Number.isFinite)).toBe(true);
      expect(Math.min(...gaps)).toBeGreaterThan(Math.max(0, ...lengths) / 5);
      expect(layOutNetwork(problem)).toEqual(layout);
    },
  );

  it('puts a bus that has no coordinates near its neighbours', () => {
    const network = TRIANGLE.network!;
    const buses = [...network.buses.with(1, { name: 'B' }), { name: 'Alone' }];
    const [a, b, c, alone] = layOutNetwork({ ...TRIANGLE, network: { ...network, buses } });
    expect([a, c]).toEqual([
      [0, 0],
      [200, 0],
    ]);
    expect(distance(b, [100, 0])).toBeLessThan(60);
    expect(alone[1]).toBeLessThan(0);
  });

  it('narrows a degree of longitude by half at 60° north', () => {
    const buses = [
      { name: 'A', x: 10, y: 60 },
      { name: 'B', x: 12, y: 60 },
    ];
    const [a, b] = layOutNetwork({ ...TRIANGLE, network: { buses, lines: [] } });
    expect(distance(a, b)).toBeCloseTo(1);
  });
});
