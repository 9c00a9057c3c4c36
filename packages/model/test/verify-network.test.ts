import type { Contingency, Line, LineInterface, Problem, Recovery } from '@switchcurve/model';
import { describe, expect, it } from 'vitest';
import { judge, running, unit } from './fixtures';

interface Variation {
  lines?: Record<string, Partial<Line>>;
  contingencies?: Contingency[];
  recoveries?: Recovery[];
  interfaces?: LineInterface[];
  rest?: Partial<Problem>;
}

/** G at A and H at B serve 100 MW at C, over a triangle of equal lines: AB 80/3, AC 190/3, BC 110/3. */
function triangle({ lines = {}, contingencies, interfaces, recoveries, rest }: Variation) {
  const network = {
    buses: [
      { name: 'A', area: 'N' },
      { name: 'B', area: 'S' },
      { name: 'C', area: 'S', demand: 100 },
    ],
    lines: [...new Set(['AB', 'AC', 'BC', ...Object.keys(lines)])].map((name) => ({
      name,
      from: name[0],
      to: name[1],
      reactance: 0.1,
      ...lines[name],
    })),
    contingencies,
    interfaces,
  };
  const units = [unit({ bus: 'A' }), unit({ name: 'H', bus: 'B' })];
  return judge(
    { demand: [100], units, network, ...rest },
    { ...running({ G: [90], H: [10] }), recoveries },
  );
}

/** A priced limit of 0 shows a line's whole flow as its shortfall. */
const shown = { limit: 0, overflowPrice: 0 };
const flowOnAC = (variation: Variation) =>
  triangle({
    ...variation,
    lines: { ...variation.lines, AC: { ...shown, ...variation.lines?.AC } },
  }).shortfalls[0].megawatts[0];

describe('flows', () => {
  it.each<[string, Variation['lines'], number]>([
    ['split by reactance', {}, 190 / 3],
    ['see a tap ratio as more reactance', { AC: { tapRatio: 2 } }, 47.5],
    [
      'are pushed back by a phase shift',
      { AC: { phaseShiftDegrees: 3 } },
      190 / 3 - (1000 / 3) * (Math.PI / 60),
    ],
    ['all take a line of no reactance', { AC: { reactance: 0 } }, 95],
    ['see the ends of a line of no reactance as one bus', { AB: { reactance: 0 } }, 50],
    ['share parallel lines', { CA: {} }, 38],
    [
      "survive a series capacitor that cancels a bus's susceptance",
      { AB: { reactance: -0.1 }, BC: { reactance: 0.2 } },
      55,
    ],
  ])('%s', (_, lines, flow) => {
    expect(flowOnAC({ lines })).toBeCloseTo(flow, 9);
  });

  it('keep a firm limit either way', () => {
    expect(triangle({ lines: { AC: { limit: 64 } } }).broken).toEqual([]);
    expect(triangle({ lines: { AC: { limit: 63 } } }).broken).toEqual(['line AC 1']);
    expect(triangle({ lines: { AC: { limit: 63, from: 'C', to: 'A' } } }).broken).toEqual([
      'line AC 1',
    ]);
  });

  it('are refused where the reactances leave them undefined', () => {
    expect(triangle({ lines: { AC: { reactance: -0.2 } } }).broken).toContain('line AC 1');
  });

  it('keep the limit of a tie between areas', () => {
    const tied = (limits: object) =>
      triangle({ rest: { ties: [{ name: 'T', from: 'S', to: 'N', limit: 0, ...limits }] } }).broken;
    expect([tied({ reverseLimit: 90 }), tied({ reverseLimit: 89 })]).toEqual([[], ['tie T 1']]);
  });

  it('keep the limits of a weighted sum, or pay for them', () => {
    // 190/3 − 0.5·80/3 = 50
    const lines = [{ name: 'AC' }, { name: 'AB', weight: -0.5 }];
    const limited = (limits: object) => triangle({ interfaces: [{ name: 'I', lines, ...limits }] });
    expect(
      [{ min: 50, max: 50 }, { max: 49 }, { min: 51 }].map((each) => limited(each).broken),
    ).toEqual([[], ['interface I 1'], ['interface I 1']]);
    expect(limited({ max: 45, overflowPrice: 3 })).toMatchObject({
      broken: [],
      cost: expect.closeTo(1200 + 15, 9),
    });
  });

  it('do not cross between islands', () => {
    const network = { buses: [{ name: 'A' }, { name: 'B', demand: 50 }], lines: [] };
    const { broken } = judge(
      { demand: [50], units: [unit({ bus: 'A' })], network },
      running({ G: [50] }),
    );
    expect(broken).toEqual(['balance A 1', 'balance B 1']);
  });
});

describe('a contingency', () => {
  const contingencies = [{ name: 'C', lines: ['BC'] }];

  it('is held to the emergency limit, which defaults to the normal one', () => {
    const after = (AC: Partial<Line>) =>
      triangle({ lines: { AC: { limit: 70, ...AC } }, contingencies }).broken;
    expect([{}, { emergencyLimit: 99 }].map(after)).toEqual([
      ['contingency AC 1'],
      ['contingency AC 1'],
    ]);
    expect([{ emergencyLimit: 100 }, { emergencyLimit: null }].map(after)).toEqual([[], []]);
  });

  it("pays once for a period's worst overflow", () => {
    const verdict = triangle({ lines: { AC: { limit: 60, overflowPrice: 2 } }, contingencies });
    expect(verdict).toMatchObject({ broken: [], cost: expect.closeTo(1200 + 2 * 40, 9) });
  });

  it('may lose several lines at once', () => {
    expect(
      flowOnAC({ lines: { CA: {} }, contingencies: [{ name: 'C', lines: ['CA', 'AB'] }] }),
    ).toBeCloseTo(90, 9);
  });

  it('is skipped where it splits an island', () => {
    expect(flowOnAC({ contingencies: [{ name: 'C', lines: ['AB', 'BC'] }] })).toBeCloseTo(
      190 / 3,
      9,
    );
  });

  const trip = (lost: string, name: string, pickup: number): Variation => ({
    contingencies: [{ name: 'C', units: [lost] }],
    recoveries: [{ contingency: 'C', units: [{ name, pickup: [pickup] }] }],
  });

  it('that loses a unit needs its output made up by others, within their headroom', () => {
    expect(triangle(trip('G', 'H', 90)).broken).toEqual([]);
    expect(triangle(trip('G', 'H', 80)).broken).toEqual(['recovery C 1']);
    expect(triangle(trip('H', 'H', 10)).broken).toEqual(['recovery H 1']);
    expect(triangle({ ...trip('G', 'H', 90), recoveries: undefined }).broken).toEqual([
      'recovery C 1',
    ]);
    const units = [
      unit({ bus: 'A' }),
      unit({ name: 'H', bus: 'B', rampUp: 50, initialOutput: 10 }),
    ];
    expect(triangle({ ...trip('G', 'H', 90), rest: { units } }).broken).toEqual(['recovery H 1']);
  });

  it('that loses a unit moves the flows to those after the pickup', () => {
    expect(flowOnAC(trip('H', 'G', 10))).toBeCloseTo(200 / 3, 9);
  });
});
