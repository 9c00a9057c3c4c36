import { formatNumber } from '@switchcurve/charts';
import type { Problem, Solved } from '@switchcurve/model';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { fuelsOf, pollutantsOf, withEmissionPrice, withFuelPrice } from '../state/fuels';
import { viewed } from '../state/scenarios';
import type { Step } from '../state/session';
import { Card } from './controls';
import { type Field, Fields } from './editing/fields';
import { money } from './words';

/** The prices of fuel and emissions, and what the schedule spends and emits at them. */
export function CostsCard({ step: { problem } }: { step: Step }): JSX.Element | null {
  const fields = useMemo(() => priceFields(problem), [problem]);
  const shown = viewed.value;
  if (fields.length === 0) return null;
  return (
    <Card name="costs" heading="Fuel and emissions" hint="Change a price to see the fleet respond.">
      <Fields fields={fields} apply={(edited) => edited} />
      <dl class="facts">
        {shown &&
          totals(shown.problem, shown.result).map(([term, value]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
    </Card>
  );
}

function priceFields(problem: Problem): Field<Problem>[] {
  return [
    ...fuelsOf(problem).map((fuel) => ({
      label: fuel.hasHeatRates ? `${fuel.name} price` : `${fuel.name} cost (/MWh)`,
      value: fuel.price,
      set: (to = fuel.price) => withFuelPrice(problem, fuel, to),
    })),
    ...[...pollutantsOf(problem)].map(([name, price]) => ({
      label: `${name} price (/t)`,
      value: price,
      whenEmpty: '0',
      set: (to = 0) => withEmissionPrice(problem, name, to),
    })),
  ];
}

function totals({ periodMinutes = 60 }: Problem, result: Solved): string[][] {
  const { costs = {}, emissions = [], renewables = [] } = result;
  const curtailed = renewables.flatMap((each) => each.curtailed ?? []).reduce((a, b) => a + b, 0);
  return [
    ...Object.entries<number>(costs).map(([part, amount]) => [
      `Cost: ${part.replace(/[A-Z]/g, ' $&').toLowerCase()}`,
      money(amount),
    ]),
    ...emissions.map(({ name, total }) => [`${name} emitted`, `${formatNumber(total)} t`]),
    ...(renewables.length > 0
      ? [['Curtailed', `${formatNumber((curtailed * periodMinutes) / 60)} MWh`]]
      : []),
  ];
}
