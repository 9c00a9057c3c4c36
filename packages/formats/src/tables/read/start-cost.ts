import type { Findings } from '../../findings';
import { given, type Item, unitFaults } from './context';

/** A constant, hot and cold costs, steps, cooling or banking; whichever the unit's cells describe. */
export function readStartCost(unit: Item, steps: readonly Item[], findings: Findings): unknown {
  const { values } = unit;
  const fault = unitFaults(unit, findings);
  const hotAndCold = given(unit, 'hot_start_cost', 'cold_start_cost', 'cold_after');
  const cooling = given(unit, 'cooling_cost', 'cooling_hours', 'banking_cost');
  const clash = (...forms: (string | undefined)[]): undefined =>
    fault(
      `has both ${forms.filter(Boolean).slice(0, 2).join(' and ')}; give its start cost in one way`,
    );

  if (steps.length > 0) {
    const [other] = [...given(unit, 'start_cost'), ...hotAndCold, ...cooling];
    if (other) return clash(other, 'rows in start_costs');
    return {
      kind: 'stepped',
      steps: steps.map((step) => ({ afterHours: step.values.after_hours, cost: step.values.cost })),
    };
  }

  const [byTimeOff] = [...hotAndCold, ...cooling];
  if (byTimeOff && Array.isArray(values.start_cost))
    return clash('a start_cost by period', byTimeOff);

  if (hotAndCold.length > 0) {
    if (cooling.length > 0) return clash(hotAndCold[0], cooling[0]);
    if (given(unit, 'start_cost', 'hot_start_cost').length > 1)
      return clash('start_cost', 'hot_start_cost');
    const {
      hot_start_cost: hot = values.start_cost,
      cold_start_cost: cold,
      cold_after: coldAfter,
    } = values;
    if (coldAfter === undefined && hot !== undefined && hot === cold) return hot;
    if (hot === undefined || cold === undefined || coldAfter === undefined) {
      return fault(
        `has only ${hotAndCold.join(' and ')}; expected all of hot_start_cost, cold_start_cost and cold_after, or start_cost alone`,
      );
    }
    if (coldAfter === 0) return cold;
    return {
      kind: 'stepped',
      steps: [
        { afterHours: 0, cost: hot },
        { afterHours: coldAfter, cost: cold },
      ],
    };
  }

  if (cooling.length === 0) return values.start_cost;
  const fixed = values.start_cost ?? 0;
  if (cooling[0] === 'banking_cost')
    return { kind: 'banking', fixed, perHour: values.banking_cost };
  if (given(unit, 'cooling_cost', 'cooling_hours').length < 2)
    return fault('needs both cooling_cost and cooling_hours, or neither');
  return {
    kind: 'cooling',
    fixed,
    cold: values.cooling_cost,
    timeConstantHours: values.cooling_hours,
    ...('banking_cost' in values && { bankingPerHour: values.banking_cost }),
  };
}
