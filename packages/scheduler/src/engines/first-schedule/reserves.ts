import type { CompiledReserve, System } from '@switchcurve/model';

/** Only the products that nothing but headroom can meet. That relaxes the system, so its bounds are true. */
export function withSpinningReserves(system: System): System {
  return keeping(system, ({ spinning }) => spinning);
}

/** Every upward product, for a dispatch that holds them all in headroom. That may ask for too much. */
export function withUpwardReserves(system: System): System {
  return keeping(system, ({ direction }) => direction === 'up');
}

/** The other products keep their places, with no requirement and no unit to hold them. */
function keeping(system: System, isKept: (reserve: CompiledReserve) => boolean): System {
  if (system.reserves.every(isKept)) return system;
  const nothing = {
    requirement: new Float64Array(system.periods),
    eligible: new Uint8Array(system.units.length),
    largestOf: [],
  };
  const reserves = system.reserves.map((each) => (isKept(each) ? each : { ...each, ...nothing }));
  return { ...system, reserves };
}
