import { dcGrid } from '@switchcurve/network';

const grid = dcGrid({
  demand: [90],
  units: [],
  network: {
    buses: [{ name: 'A' }, { name: 'B' }, { name: 'C', demand: 90 }],
    lines: [
      { name: 'AB', from: 'A', to: 'B', reactance: 0.1 },
      { name: 'BC', from: 'B', to: 'C', reactance: 0.1 },
      { name: 'AC', from: 'A', to: 'C', reactance: 0.1, limit: 70 },
    ],
    contingencies: [{ name: 'storm', lines: ['AB'] }],
  },
});

const [{ limit, flow }] = grid.overloads(Float64Array.of(90, 0, -90), 0);
console.log(limit.name, flow.toFixed(1)); // line AC after contingency storm 90.0
