import { flexibleLoads, flexibleLoadSchema } from './flexible-loads';
import type { ResourceDefinition, ResourceKind, ResourceSchema } from './kind';
import { links, linkSchema } from './links';
import { markets, marketSchema } from './markets';
import { renewables, renewableSchema } from './renewables';
import { storage, storageSchema } from './storage';
import { ties, tieSchema } from './ties';

export const DEFINITIONS: readonly ResourceDefinition<{ readonly name: string }>[] = [
  renewables,
  storage,
  flexibleLoads,
  markets,
  ties,
  links,
];

export const SCHEMAS: Record<ResourceKind['list'], ResourceSchema<unknown>> = {
  renewables: renewableSchema,
  storage: storageSchema,
  flexibleLoads: flexibleLoadSchema,
  markets: marketSchema,
  ties: tieSchema,
  links: linkSchema,
};

/** Every kind of resource but the units, in the order of a system's blocks. */
export const RESOURCE_KINDS: readonly ResourceKind[] = DEFINITIONS;
