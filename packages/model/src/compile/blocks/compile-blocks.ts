import type { Problem } from '../../problem';
import type { LinearBlock, Site } from './block';
import { flexibleLoadBlocks } from './flexible-loads';
import { renewableBlocks } from './renewables';
import { shedBlocks } from './shed';
import { storageBlocks } from './storage';
import { tieBlocks } from './ties';

const KINDS = [renewableBlocks, storageBlocks, flexibleLoadBlocks, tieBlocks, shedBlocks];

export function compileBlocks(problem: Problem, site: Site): LinearBlock[] {
  return KINDS.flatMap((blocksOf) => blocksOf(problem, site));
}
