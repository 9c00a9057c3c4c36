import { readFileSync } from 'node:fs';
import { InputError } from '@switchcurve/model';
import fc from 'fast-check';
import { gunzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readCase } from '../../src';
import { optimum } from './helpers';

// PyPSA 1.1.2 wrote both files from one network, and finds a cost of 8,200 for it.
const bytesOf = (name: string) => readFileSync(new URL(`exports/${name}`, import.meta.url));
const read = (name: string, bytes: Uint8Array = bytesOf(name)) => readCase([{ name, bytes }]);
const netcdf = gunzipSync(bytesOf('network.nc.gz'));

describe("PyPSA's exports in one file", () => {
  it.each(['network.nc.gz', 'network.xlsx'])(
    "%s has PyPSA's cost, times and names",
    async (name) => {
      const { problem, format, warnings } = await read(name);
      expect(format).toBe('pypsa');
      expect(warnings).toEqual([
        expect.stringMatching(/^links, row 2 \("cable"\): an infinite p_nom/),
      ]);
      expect(problem).toMatchObject({
        periodMinutes: 120,
        times: ['2030-01-01T00:00', '2030-01-01T02:00'],
        network: { buses: [{ name: 'Süd', x: 8, y: 48 }, { name: '007' }] },
      });
      expect((await optimum(problem)).cost).toBeCloseTo(8200, 5);
    },
  );

  it('refuses a netCDF file that is cut short, or of the old kind', async () => {
    await expect(read('n.nc', netcdf.slice(0, 5000))).rejects.toThrow(
      'n.nc: the netCDF file is damaged',
    );
    await expect(read('n.nc', Uint8Array.of(0x43, 0x44, 0x46, 1, 0))).rejects.toThrow(
      'old netCDF format',
    );
  });

  it('answers a damaged netCDF file with a problem or a clean error, and reads the next one', async () => {
    const damage = fc.array(fc.tuple(fc.noBias(fc.nat(netcdf.length - 1)), fc.nat(255)), {
      minLength: 1,
      maxLength: 3,
    });
    const outcomes = new Set<string>();
    const check = async (changes: [number, number][]) => {
      const bytes = netcdf.slice();
      for (const [at, value] of changes) bytes[at] = value;
      const outcome = await read('n.nc', bytes).catch((error) => error);
      if (outcome instanceof Error && !(outcome instanceof InputError)) throw outcome;
      outcomes.add(outcome instanceof InputError ? 'refused' : 'read');
    };
    await fc.assert(fc.asyncProperty(damage, check), {
      seed: 1987,
      numRuns: Number(process.env.FUZZ_RUNS ?? 60),
    });
    expect(outcomes).toEqual(new Set(['read', 'refused']));
    expect((await read('network.nc.gz')).problem.demand).toEqual([40, 120]);
  });
});
