import { formatPercent, lineLoading, type MapPart } from '@switchcurve/charts';
import type { LineResult, Network } from '@switchcurve/model';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { selection } from '../../state/changes';
import { forecastInView, type Viewed, viewed } from '../../state/scenarios';
import type { Step } from '../../state/session';
import { latestOnly } from '../../worker/latest-only';
import { inWorker } from '../../worker/pool';
import { Card } from '../controls';
import { PeriodSlider } from '../period-slider';
import { useLatest } from '../use-latest';
import { BusDetails, LineDetails } from './details';
import { ZoomableMap } from './zoomable-map';

const LINES_LISTED = 6;
const [queueLayout, queueFlows] = [latestOnly(), latestOnly()];

export function MapCard({ step }: { step: Step }): JSX.Element {
  return (
    <Card
      name="network"
      heading="Network"
      hint="Click a bus or a line. Double-click, pinch or Ctrl-scroll to zoom."
      tools={<PeriodSlider problem={step.problem} />}
    >
      <MapAndDetails step={step} />
    </Card>
  );
}

function MapAndDetails({ step }: { step: Step }): JSX.Element {
  const [picked, setPicked] = useState<MapPart>();
  const [sought, setSought] = useState<MapPart>();
  const latest = viewed.value;
  // No edit moves a bus, so the layout of the case as opened serves them all.
  const layout = useLatest(
    queueLayout,
    (signal) =>
      inWorker((service) => service.layOutNetwork(forecastInView(step.source.problem)), signal),
    [step.source],
  );
  const shown = useLatest(queueFlows, async (signal) => latest && withFlows(latest, signal), [
    latest?.result,
  ]);
  const network = shown?.problem.network;
  if (!layout || !shown || !network)
    return <p class="caption">The map is drawn once there is a schedule.</p>;

  const { period } = selection.value;
  const { result, lines } = shown;
  const seek = (part: MapPart | undefined): void => {
    setPicked(part);
    setSought(part);
  };
  return (
    <div class="map-and-details">
      <ZoomableMap
        {...{ layout, lines, sought }}
        problem={shown.problem}
        prices={result.prices}
        period={period + 1}
        highlight={picked}
        onPick={setPicked}
      />
      <div class="details">
        <Finder network={network} onFind={seek} />
        <div aria-live="polite">
          {picked?.kind === 'bus' && <BusDetails {...{ shown, period }} index={picked.index} />}
          {picked?.kind === 'line' && (
            <LineDetails
              {...{ network, period }}
              problem={step.problem}
              index={picked.index}
              flows={lines[picked.index]}
            />
          )}
        </div>
        <h3>The most loaded lines</h3>
        <ul class="ranking">
          {network.lines
            .map((line, index) => ({
              name: line.name,
              index,
              ...lineLoading(line, lines[index], period + 1),
            }))
            .sort((a, b) => b.price - a.price || b.share - a.share)
            .slice(0, LINES_LISTED)
            .map(({ name, index, share, outage }) => (
              <li key={index}>
                <button
                  aria-pressed={picked?.kind === 'line' && picked.index === index}
                  onClick={() => seek({ kind: 'line', index })}
                >
                  <span>{name}</span> {formatPercent(share)}
                  {outage && ' after an outage'}
                </button>
              </li>
            ))}
        </ul>
      </div>
    </div>
  );
}

async function withFlows(
  shown: Viewed,
  signal: AbortSignal,
): Promise<Viewed & { lines: LineResult[] }> {
  const lines = await inWorker((service) => service.lineFlows(shown.problem, shown.result), signal);
  return { ...shown, lines };
}

/** Finds a whole name if it can, or else the first that holds the text. */
function Finder({
  network,
  onFind,
}: {
  network: Network;
  onFind(part: MapPart): void;
}): JSX.Element {
  const find = (input: HTMLInputElement): void => {
    const text = input.value.trim().toLowerCase();
    if (text === '') return;
    const parts = [
      ...network.buses.map(({ name }, index) => ({
        kind: 'bus' as const,
        index,
        name: name.toLowerCase(),
      })),
      ...network.lines.map(({ name }, index) => ({
        kind: 'line' as const,
        index,
        name: name.toLowerCase(),
      })),
    ];
    const found =
      parts.find(({ name }) => name === text) ?? parts.find(({ name }) => name.includes(text));
    input.setCustomValidity(found ? '' : 'No bus or line has that name.');
    if (found) onFind(found);
    else input.reportValidity();
  };
  return (
    <input
      type="search"
      aria-label="Find a bus or a line"
      placeholder="Find a bus or a line"
      onChange={({ currentTarget }) => find(currentTarget)}
    />
  );
}
