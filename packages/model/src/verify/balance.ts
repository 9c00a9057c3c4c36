import type { Located, Series } from '../unit';
import { at, type Audit, figure, flagger, isOutside, payShortfall, range } from './audit';
import type { Subject } from './audit';
import type { Decisions } from './decisions';
import type { Injections, Places } from './places';

/** What each place is given, less its load. Also checks and pays for the resources and the load that is shed. */
export function netInjections(audit: Audit, places: Places, decisions: Decisions): Injections {
  const { problem } = audit;
  const injections = places.list.map(({ demand }) =>
    new Float64Array(problem.demand.length).map((_, period) => {
      return -at(demand, period) * (1 + at(problem.lossShare ?? 0, period));
    }),
  );
  for (const [place, { load }] of decisions.shed) {
    checkShedding(audit, places.list[place], load, injections[place]);
    load.forEach((megawatts, period) => (injections[place][period] += megawatts));
  }

  const inject = (where: Located, power: readonly number[], factor: Series = 1): void => {
    const injection = injections[places.indexOf(where)];
    power.forEach((megawatts, period) => (injection[period] += at(factor, period) * megawatts));
  };
  const book =
    (sign: number) =>
    (power: readonly number[], price: Series = 0): void =>
      power.forEach((megawatts, period) => {
        audit.cost += sign * audit.periodHours * at(price, period) * megawatts;
      });
  problem.units.forEach((unit, index) =>
    inject(unit, decisions.units[index].output, 1 / (unit.penaltyFactor ?? 1)),
  );
  for (const { rules, resource, columns } of decisions.resources) {
    const flag = flagger(audit, { noun: rules.noun, name: resource.name });
    rules.check(resource, columns, { audit, flag, inject, pay: book(1), earn: book(-1) });
  }
  return injections;
}

function checkShedding(
  audit: Audit,
  place: Subject,
  shed: readonly number[],
  minusLoad: Float64Array,
): void {
  const { shedPrice } = audit.problem;
  const flag = flagger(audit, place);
  shed.forEach((megawatts, period) => {
    const most = shedPrice === undefined ? 0 : Math.max(0, -minusLoad[period]);
    if (isOutside(megawatts, 0, most, audit.tolerances.system))
      flag('shedding', period, `sheds ${figure(megawatts)} MW, outside ${range(0, most)}`);
  });
  if (shedPrice !== undefined)
    payShortfall(audit, { kind: 'load', name: place.name, megawatts: Array.from(shed) }, shedPrice);
}

/** The injections of the system, an area or an island must add up to nothing. */
export function checkBalance(audit: Audit, subject: Subject, injections: Injections): void {
  const flag = flagger(audit, subject);
  for (let period = 0; period < audit.periods; period++) {
    const surplus = injections.reduce((sum, injection) => sum + injection[period], 0);
    if (!isOutside(surplus, 0, 0, audit.tolerances.system)) continue;
    const side = surplus > 0 ? 'more' : 'less';
    flag('balance', period, `is given ${figure(Math.abs(surplus))} MW ${side} than its load`);
  }
}
