import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { download, openExample, openFiles } from '../state/cases';
import { EXAMPLES } from '../state/examples';
import { step } from '../state/session';
import { answer, isSolved } from '../state/solving';
import type { Download } from '../worker/files';

export function Header(): JSX.Element {
  const source = step.value?.source;
  return (
    <header class="masthead">
      <div class="brand">
        <img src="favicon.svg" alt="" width="30" height="30" />
        <h1>switchcurve</h1>
        <p>Which units run, at what cost, and why</p>
      </div>
      <div class="actions">
        <select
          aria-label="Case"
          value={source?.example ?? ''}
          onChange={({ currentTarget }) => void openExample(currentTarget.value)}
        >
          {!source?.example && <option value="">{source?.title}</option>}
          {[...EXAMPLES].map(([folder, { title }]) => (
            <option key={folder} value={folder}>
              {title}
            </option>
          ))}
        </select>
        <label
          class="button"
          title="CSV tables, a workbook, JSON, PGLib-UC, UnitCommitment.jl, MATPOWER or PyPSA. You can also drop them on the page."
        >
          Open files…
          <input
            class="hidden"
            type="file"
            multiple
            onChange={({ currentTarget }) => {
              void openFiles([...(currentTarget.files ?? [])]);
              currentTarget.value = '';
            }}
          />
        </label>
        <DownloadMenu />
      </div>
    </header>
  );
}

function DownloadMenu(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const hasResult = answer.value !== undefined && 'status' in answer.value;
  const items: [Download, string, boolean][] = [
    ['report.html', 'Report (HTML)', hasResult],
    ['result.json', 'Result (JSON)', hasResult],
    ['result.csv', 'Result (CSV)', isSolved(answer.value)],
    ['result.xlsx', 'Result (workbook)', isSolved(answer.value)],
    ['case.json', 'Edited case (JSON)', true],
    ['case.xlsx', 'Edited case (workbook)', !step.value?.problem.scenarios],
  ];
  const placeUnder = (button: HTMLElement): void => {
    const { bottom, right } = button.getBoundingClientRect();
    const fromRight = document.documentElement.clientWidth - right;
    menu.current?.style.setProperty('inset', `${scrollY + bottom + 6}px ${fromRight}px auto auto`);
  };
  return (
    <>
      <button popovertarget="downloads" onClick={({ currentTarget }) => placeUnder(currentTarget)}>
        Download
      </button>
      <div id="downloads" class="menu" popover="auto" ref={menu}>
        {items.map(([what, label, isReady]) => (
          <button
            key={what}
            disabled={!isReady}
            onClick={() => {
              menu.current?.hidePopover();
              void download(what);
            }}
          >
            {label}
          </button>
        ))}
      </div>
    </>
  );
}
