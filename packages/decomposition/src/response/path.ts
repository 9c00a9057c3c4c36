/**
 * A path is one unit's way through the horizon: five quantities for each period, stored one
 * quantity after another. The prices that a unit faces have the same layout, so a path is worth
 * `cost − prices·path`. Some reserve products add quantities after these, which `Tiers` lists.
 */
export const OUTPUT = 0;
export const HEADROOM = 1;
export const ON = 2;
export const START = 3;
/** 1 in the first period off. */
export const STOP = 4;
export const QUANTITIES = 5;
