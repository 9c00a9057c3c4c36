import { InputError, type Problem, validate } from '@switchcurve/model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readMatpower } from '../../src/matpower';
import { readPglib } from '../../src/pglib';
import { readPypsa } from '../../src/pypsa';
import { collectFindings } from '../../src/findings';
import { readRtsGmlc, rtsFolder } from '../../src/rts-gmlc';
import { readUnitCommitmentJl } from '../../src/unitcommitment-jl';
import { folderOf } from './helpers';
import { jlCase, jlLine, matpowerCase, pglibCase, pypsaFiles, rtsFiles } from './samples';

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);

/** Any error but an `InputError` fails, and so does a run in which every input, or none, is read. */
function fuzz<Input>(inputs: fc.Arbitrary<Input>, read: (input: Input) => { problem: Problem }) {
  const outcomes = new Set<string>();
  const check = (input: Input) => {
    try {
      validate(read(input).problem);
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof InputError) || error.faults.length === 0) throw error;
      outcomes.add('refused');
    }
  };
  fc.assert(fc.property(inputs, check), { seed: 1987, numRuns: RUNS });
  expect(outcomes).toEqual(new Set(['read', 'refused']));
}

const edits = <Edit>(replacement: fc.Arbitrary<Edit>) =>
  fc.array(fc.tuple(fc.noBias(fc.nat(1e6)), replacement), { minLength: 1, maxLength: 3 });

/** The sample, with some of its values replaced or removed. */
function editedJson(sample: object) {
  const awkward = fc.constantFrom<unknown>(
    undefined,
    null,
    0,
    -1,
    0.5,
    1e308,
    true,
    '',
    '__proto__',
    [],
    {},
    [[]],
    [1, 2],
    [null, true],
  );
  return edits(fc.oneof(awkward, awkward, fc.jsonValue({ maxDepth: 2 }))).map((changes) => {
    const root = { json: structuredClone(sample) };
    const slotsOf = (node: unknown): [Record<string, unknown>, string][] =>
      typeof node === 'object' && node !== null
        ? Object.entries(node).flatMap(([key, child]) => [[node, key], ...slotsOf(child)] as never)
        : [];
    for (const [position, value] of changes) {
      const slots = slotsOf(root);
      const [parent, key] = slots[position % slots.length];
      parent[key] = structuredClone(value);
    }
    return root.json;
  });
}

/** The text, with some of its words or marks replaced. */
function editedText(sample: string) {
  const words =
    "0 -1 4 0.5 1e999 Inf -inf NaN True __proto__ constructor , ; ' [ ] { ... %{ = \n".split(' ');
  return edits(
    fc.oneof(
      fc.constantFrom('', ...words),
      fc.constantFrom(...words),
      fc.string({ unit: 'binary' }),
    ),
  ).map((changes) => {
    const parts = sample.match(/[\w.-]+|[^]/g)!;
    for (const [position, text] of changes) parts[position % parts.length] = text;
    return parts.join('');
  });
}

describe('a damaged file gives a valid problem or a clean error', () => {
  it('in PGLib-UC', () => fuzz(editedJson(pglibCase()), readPglib));

  it('in UnitCommitment.jl', () => {
    const rules = {
      'Startup costs ($)': [1, 2],
      'Startup delays (h)': [1, 2],
      'Ramp up limit (MW)': 9,
      'Must run?': [true, false],
      'Reserve eligibility': ['r'],
    };
    const sections = {
      'Transmission lines': { l1: jlLine },
      Branches: { b: { 'Source bus': 'west', 'Target bus': 'east', 'Reactance (p.u.)': 1 } },
      Interfaces: { i: { Branches: { b: 1 }, 'Net flow upper limit (MW)': 9 } },
      'Shunt devices': { s: { Bus: 'east', 'Conductance (p.u.)': 0.1, Status: [true, false] } },
      'Virtual transactions': {
        v: { Type: 'INC', Bus: 'east', 'Offer price ($/MW)': 1, 'Maximum quantity (MW)': 1 },
      },
      Contingencies: { c: { 'Affected lines': ['l1'] } },
      Reserves: { r: { Type: 'spinning', 'Amount (MW)': 1, 'Shortfall penalty ($/MW)': 1 } },
    };
    fuzz(editedJson(jlCase(rules, sections)), readUnitCommitmentJl);
  });

  it('in MATPOWER', () => {
    const sample = matpowerCase({
      gen: '1 0 0 0 0 1 100 1 200 0;\n2 0 0 0 0 1 100 1 0 -9;',
      gencost: '2 0 0 3 1 10 0;\n1 0 0 2 -9 -90 0 0;',
    });
    const days = fc.constantFrom(undefined, { demand: [5, 9] });
    fuzz(fc.tuple(editedText(sample), days), (input) => readMatpower(...input));
  });

  it('in PyPSA', () => {
    const files = Object.entries({
      ...pypsaFiles,
      'buses.csv': 'name,v_nom\nbus,10\nfar,10',
      'lines.csv': 'name,bus0,bus1,x,s_nom\nl,bus,far,1,20',
      'generators.csv':
        'name,bus,p_nom,committable,min_down_time,ramp_limit_up,e_sum_max,carrier\ncoal,bus,100,True,2,0.5,90,c\nsun,far,9',
      'generators-p_max_pu.csv': ',coal,sun\n0,1,0\n1,0.5,1',
      'storage_units.csv': 'name,bus,p_nom,standing_loss,state_of_charge_initial\ns,bus,10,0.1,5',
      'stores.csv': 'name,bus,e_nom,e_min_pu,e_initial\nt,far,inf,-1,5',
      'links.csv': 'name,bus0,bus1,bus2,p_nom,p_min_pu,efficiency\nk,bus,far,far,9,-1,0.9',
      'carriers.csv': 'name,co2_emissions\nc,0.3',
      'global_constraints.csv': 'name,sense,constant\ncap,<=,9',
    });
    const folders = editedText(files.map(([name, text]) => `${name}\t${text}`).join('\f')).map(
      (text) =>
        folderOf(Object.fromEntries(text.split('\f').map((file) => [...file.split('\t'), '']))),
    );
    fuzz(folders, readPypsa);
  });

  it('in RTS-GMLC', () => {
    const names = Object.keys(rtsFiles);
    fuzz(editedText(Object.values(rtsFiles).join('\f')), (text) => {
      const parts = text.split('\f').map((part) => new TextEncoder().encode(part));
      const files = names.map((name, index) => ({ name, bytes: parts[index] ?? new Uint8Array() }));
      return readRtsGmlc(rtsFolder(files, collectFindings())!);
    });
  });
});

describe('the MATPOWER parser', () => {
  it.each(['9', "''", '%{\n', '...\n', ' ', '.a', '['])(
    'gets through a long run of %j',
    (piece) => {
      expect(() => readMatpower(`mpc.x = ${piece.repeat(200_000)}?`)).toThrow(InputError);
    },
  );
});
