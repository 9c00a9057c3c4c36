import type { Network } from '@switchcurve/model';

/**
 * Dense Gauss-Jordan on a connected network whose buses are named by index, with the lines really
 * taken out. A line of no reactance adds its flow to the unknowns. `undefined` if it is singular.
 */
export function denseFlows(network: Network, lost: readonly string[], injection: number[]) {
  let size = network.buses.length;
  const parts = network.lines.map((each) => ({
    from: Number(each.from),
    to: Number(each.to),
    b: lost.includes(each.name) ? 0 : 100 / (each.reactance * (each.tapRatio ?? 1)),
    shift: ((each.phaseShiftDegrees ?? 0) * Math.PI) / 180,
    unknown: each.reactance === 0 && !lost.includes(each.name) ? size++ : -1,
  }));
  const rows = Array.from({ length: size }, () => new Float64Array(size + 1));
  injection.forEach((megawatts, bus) => (rows[bus][size] = megawatts));
  for (const { from, to, b, shift, unknown } of parts) {
    if (unknown >= 0) {
      rows[from][unknown] = rows[unknown][from] = 1000;
      rows[to][unknown] = rows[unknown][to] = -1000;
      rows[unknown][size] = 1000 * shift;
      continue;
    }
    for (const [row, sign] of [
      [from, b],
      [to, -b],
    ]) {
      rows[row][from] += sign;
      rows[row][to] -= sign;
      rows[row][size] += sign * shift;
    }
  }
  rows[0].fill(0)[0] = 1;
  for (let k = 0; k < size; k++) {
    rows.push(...rows.splice(k).sort((one, other) => Math.abs(other[k]) - Math.abs(one[k])));
    const pivot = rows[k];
    if (Math.abs(pivot[k]) < 1e-6) return undefined;
    for (let j = size; j >= k; j--) pivot[j] /= pivot[k];
    for (const row of rows) {
      if (row !== pivot && row[k] !== 0)
        for (let j = size; j >= k; j--) row[j] -= row[k] * pivot[j];
    }
  }
  return parts.map(({ from, to, b, shift, unknown }) =>
    unknown >= 0 ? 1000 * rows[unknown][size] : b * (rows[from][size] - rows[to][size] - shift),
  );
}
