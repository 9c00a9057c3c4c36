import { checkBounder } from '@switchcurve/conformance';

const claiming = (lowerBound) => ({
  name: 'constant',
  features: [],
  prepare: () => (fixings) => ({ lowerBound, share: fixings.map(Math.abs) }),
});

await checkBounder(claiming(-Infinity), { problems: 20 });

// Costs can be negative, so zero is not a bound.
const error = await checkBounder(claiming(0)).catch((thrown) => thrown);
console.log(error.name); // ConformanceError
console.log(error.problem.demand.length); // 1
