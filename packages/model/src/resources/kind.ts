import type * as z from 'zod';
import type { BlockList, LinearBlock, Site } from '../compile/blocks/block';
import type { Feature } from '../features';
import type { Problem } from '../problem';
import type { Findings } from '../validate/findings';

/** A kind of resource, for code that treats all kinds alike. */
export interface ResourceKind {
  /** Its list, in a problem and in a schedule. */
  readonly list: Exclude<BlockList, 'shed'>;
  /** What one of them is called. */
  readonly noun: string;
  /** Whether it has a `bus` or an `area`. Otherwise it joins places. */
  readonly located: boolean;
  /** The fields of its entry in a schedule, and those that only some entries have. */
  readonly series: readonly string[];
  readonly optionalSeries?: readonly string[];
  /** Its fields that hold money. */
  readonly prices: readonly string[];
}

/** It stands apart from the definition, so that a bundle which never validates can leave out zod. */
export type ResourceSchema<Resource> = () => z.ZodType<Resource>;

/** All that the model knows of a kind of resource, apart from its schema and its check in `verify`. */
export interface ResourceDefinition<Resource> extends ResourceKind {
  /** The checks that span fields. */
  check?(resource: Resource, findings: Findings, problem: Problem): void;
  features(resource: Resource): Partial<Record<Feature, boolean>>;
  /** `undefined` where a schedule has nothing to decide about it. */
  block(resource: Resource, site: Site, problem: Problem): LinearBlock | undefined;
}
