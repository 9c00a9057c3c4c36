import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Step, step, undo } from '../state/session';
import { answer, isStale } from '../state/solving';
import { About } from './about';
import { CostsCard } from './costs-card';
import { CurvesCard } from './curves-card';
import { DispatchCard } from './dispatch-card';
import { DropZone } from './drop-zone';
import { CommitmentCard } from './grid/commitment-card';
import { Header } from './header';
import { Inspector } from './inspector/inspector';
import { Notices } from './notices';
import { PipelineCard } from './pipeline/pipeline-card';
import { PricesCard } from './prices-card';
import { ScenariosCard } from './scenarios-card';
import { Summary, Warnings } from './summary';

export function App(): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', undoByKey);
    return () => removeEventListener('keydown', undoByKey);
  }, []);
  const now = step.value;

  return (
    <>
      <Header />
      <main class={isStale.value ? 'stale' : undefined} aria-busy={!answer.value}>
        <About />
        <Summary />
        {now && (
          <div class="cards" key={now.source}>
            <Warnings step={now} />
            <ScenariosCard step={now} />
            {now.problem.network && <LazyMapCard step={now} />}
            <div class="column">
              <DispatchCard step={now} />
              <CommitmentCard step={now} />
              <PricesCard step={now} />
            </div>
            <div class="column">
              <Inspector step={now} />
              <CostsCard step={now} />
              <CurvesCard step={now} />
            </div>
            <PipelineCard step={now} />
          </div>
        )}
        <Notices />
        <DropZone />
      </main>
      <footer>
        Everything is solved in this browser, and no data leaves it. The switching curves are from
        Meriched, <cite>An Analytic Approach to Unit Commitment</cite> (1987). Kazarlis’s systems
        are from Kazarlis, Bakirtzis and Petridis (1996).
      </footer>
    </>
  );
}

/** The map's code loads with the first case that has a network. */
function LazyMapCard({ step }: { step: Step }): JSX.Element | null {
  const [loaded, setLoaded] = useState<typeof import('./map/map-card')>();
  useEffect(() => void import('./map/map-card').then(setLoaded), []);
  return loaded ? <loaded.MapCard step={step} /> : null;
}

function undoByKey(event: KeyboardEvent): void {
  const isTyping =
    event.target instanceof HTMLInputElement && /number|search|text/.test(event.target.type);
  if (event.key === 'z' && (event.ctrlKey || event.metaKey) && !isTyping) undo();
}
