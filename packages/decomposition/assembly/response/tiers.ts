import { Int } from '../compiled/int';

export class UnitTier {
  quantity: Int = 0;
  reach: number = 0;
}
