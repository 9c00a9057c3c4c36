import { InputError } from '@switchcurve/model';
import { type Findings, quote } from '../../findings';
import type { Sheet } from '../../sheets/sheet';
import { UNITS } from '../catalogue';
import { splitUnit } from '../cells/headers';
import { type Frame, readFrame } from './frame';

/** The cost columns, by their power of P. */
const COEFFICIENTS = ['no_load_cost', 'linear_cost', 'quadratic_cost'];
const EXAMPLES = `such as 'a+bP+cP^2' or 'c+aP+bP^2/2'`;
const BARE_NAME = /^(?:cost[ _]?)?([abc])(?:[ _]?i)?$/i;
const TERM = /^(half)?([abc])(p2?)?(\/2)?$/;

type CostForm = Map<string, { readonly power: number; readonly scale: number }>;

/** Textbooks disagree on `a`, `b` and `c`, so those headers mean only what a cost form says. */
export function readUnitsFrame(
  sheet: Sheet,
  costForm: string | undefined,
  findings: Findings,
): Frame {
  const form = costForm === undefined ? undefined : parseCostForm(costForm);
  const letters = new Set<string>();
  const frame = readFrame(sheet, UNITS, findings, {
    recognise(header) {
      const { name, unit } = splitUnit(header);
      const letter = BARE_NAME.exec(name)?.[1].toLowerCase();
      if (!letter) return undefined;
      letters.add(letter);
      const term = form?.get(letter);
      const column = term && UNITS.columns.find((each) => each.name === COEFFICIENTS[term.power]);
      return column ? { column, unit, scale: term.scale } : null;
    },
  });

  const [given, used] = [
    [...letters].sort().join(', '),
    [...(form?.keys() ?? [])].sort().join(', '),
  ];
  if (given && !form) {
    findings.fault(
      sheet.place,
      `textbooks disagree on what the columns ${given} mean; say which with --cost-form, ${EXAMPLES}`,
    );
  } else if (form && !given) {
    findings.warn(sheet.place, 'the cost form has no effect, since there is no column a, b or c');
  } else if (given !== used) {
    findings.fault(
      sheet.place,
      `the cost form uses ${used}, but the table has the columns ${given}`,
    );
  }
  findings.throwFaults();
  return frame;
}

function parseCostForm(text: string): CostForm {
  const terms = text
    .toLowerCase()
    .replace(/½|0?\.5|1\/2/g, 'half')
    .replace(/[\s*·×^()]/g, '')
    .replace(/²|(?<=p)p/g, '2')
    .split('+');
  const form: CostForm = new Map();
  for (const term of terms) {
    const [, half, letter, output = '', overTwo] =
      TERM.exec(term.replace(/^(.)\/2(p2?)$/, '$1$2/2')) ?? [];
    const power = output.length;
    const isRepeated = form.has(letter) || [...form.values()].some((each) => each.power === power);
    if (!letter || isRepeated || (half && overTwo)) {
      throw new InputError(
        `--cost-form: expected a sum of terms in a, b, c and P, ${EXAMPLES}; found ${quote(text)}`,
      );
    }
    form.set(letter, { power, scale: half || overTwo ? 0.5 : 1 });
  }
  return form;
}
