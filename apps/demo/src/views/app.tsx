import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { step, undo } from '../state/session';
import { answer, isStale } from '../state/solving';
import { CurvesCard } from './curves-card';
import { DispatchCard } from './dispatch-card';
import { DropZone } from './drop-zone';
import { CommitmentCard } from './grid/commitment-card';
import { Header } from './header';
import { Inspector } from './inspector/inspector';
import { Notices } from './notices';
import { PipelineCard } from './pipeline/pipeline-card';
import { PricesCard } from './prices-card';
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
        <Summary />
        {now && (
          <div class="cards" key={now.source}>
            <Warnings step={now} />
            <div class="column">
              <DispatchCard step={now} />
              <CommitmentCard step={now} />
              <PricesCard />
            </div>
            <div class="column">
              <Inspector step={now} />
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

function undoByKey(event: KeyboardEvent): void {
  const isTyping =
    event.target instanceof HTMLInputElement && /number|search|text/.test(event.target.type);
  if (event.key === 'z' && (event.ctrlKey || event.metaKey) && !isTyping) undo();
}
