export type Int = i32;

export function lesser(a: Int, b: Int): Int {
  return min(a, b);
}

export function greater(a: Int, b: Int): Int {
  return max(a, b);
}

export function toInt(whole: number): Int {
  return i32(whole);
}
