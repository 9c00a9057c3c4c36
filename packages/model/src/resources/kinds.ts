import { flexibleLoads } from './flexible-loads';
import type { ResourceDefinition, ResourceKind } from './kind';
import { links } from './links';
import { markets } from './markets';
import { renewables } from './renewables';
import { storage } from './storage';
import { ties } from './ties';

export const DEFINITIONS: readonly ResourceDefinition<{ readonly name: string }>[] = [
  renewables,
  storage,
  flexibleLoads,
  markets,
  ties,
  links,
];

/** Every kind of resource but the units, in the order of a system's blocks. */
export const RESOURCE_KINDS: readonly ResourceKind[] = DEFINITIONS;
