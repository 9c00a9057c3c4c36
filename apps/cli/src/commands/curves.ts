import { Command } from 'commander';
import { type ReadFlags, withReadFlags } from '../options/reading';
import { print, printJson, terminalSize } from '../terminal/output';

interface Flags extends ReadFlags {
  readonly period?: string;
  readonly regions?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

/** Regions grow with the square of the fleet. */
const MOST_UNITS_FOR_REGIONS = 50;

export function curvesCommand(): Command {
  const command = new Command('curves')
    .description("show each unit's switching curve, and the regions between them")
    .argument('<case>', 'a file or a folder; it needs no demand')
    .option('--period <period>', "also give this period's trajectory and prices")
    .option('--regions', `list the regions even above ${MOST_UNITS_FOR_REGIONS} units`)
    .option('--json', 'print JSON, in place of the tables')
    .option('--out <file>', 'also draw them as .svg or .html, or write them as .json');
  return withReadFlags(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const { writeAtomically } = await import('@switchcurve/formats/node');
  const { checkOutput, inputsOf, openCase } = await import('../files');
  const { periodLabels, refuseScenarios } = await import('@switchcurve/model');
  const { periodNamed } = await import('../period');
  const { curvesReport, curvesView } = await import('../views/curves');

  const { out } = flags;
  const inputs = inputsOf(path, flags);
  const format = out === undefined ? out : await checkOutput(out, ['svg', 'html', 'json'], inputs);
  const { problem, title } = await openCase(path, flags, true);
  refuseScenarios(problem, 'curves');
  const period = flags.period === undefined ? undefined : periodNamed(problem, flags.period);
  const withRegions = flags.regions ?? problem.units.length <= MOST_UNITS_FOR_REGIONS;
  const report = curvesReport(problem, period, withRegions);

  if (flags.json) printJson(report);
  else print(curvesView(title, report, periodLabels(problem), terminalSize()));
  if (out === undefined) return;

  const charts = format === 'json' ? undefined : await import('@switchcurve/charts/node');
  const draw = format === 'svg' ? charts?.curvesSvg : charts?.curvesPage;
  const text = draw?.(problem, { period, title }) ?? `${JSON.stringify(report)}\n`;
  await writeAtomically(out, new TextEncoder().encode(text), { inputs });
}
