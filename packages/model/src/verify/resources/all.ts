import { flexibleLoads, markets, renewables } from './offers';
import { links, ties } from './paths';
import type { ResourceRules } from './rules';
import { storage } from './storage';

export type AnyRules = ResourceRules<{ readonly name: string }, string>;

export const RESOURCE_RULES: readonly AnyRules[] = [
  renewables,
  flexibleLoads,
  storage,
  markets,
  ties,
  links,
];
