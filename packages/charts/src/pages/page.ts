import type { Chart } from '../frame/frame';
import { svgElement } from '../frame/legend';
import { type Content, html } from './html';

/** The width of a page's column, and of a saved chart, in pixels. */
export const PAGE_WIDTH = 880;

const FONT = "system-ui, -apple-system, 'Segoe UI', 'Liberation Sans', sans-serif";
const LIGHT = { ink: '#1b2430', paper: '#ffffff' };
const DARK = { ink: '#e4e9f0', paper: '#141a22' };

const PAGE_STYLE = `
:root { color-scheme: light dark; --ink: ${LIGHT.ink}; --paper: ${LIGHT.paper}; --quiet: #556072; --rule: #dfe4eb; --tint: #f3f6fa }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: ${DARK.ink}; --paper: ${DARK.paper}; --quiet: #a2adbd; --rule: #2c3644; --tint: #1c2531 }
}
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.55 ${FONT} }
main { max-width: ${PAGE_WIDTH}px; margin: auto; padding: 40px 20px 64px; overflow-wrap: break-word }
h1 { margin: 0; font-size: 30px; line-height: 1.2; letter-spacing: -0.02em }
h2 { margin: 44px 0 12px; padding-top: 16px; border-top: 1px solid var(--rule); font-size: 19px; break-after: avoid }
.kind { margin: 0 0 6px; color: var(--quiet); font-size: 12px; font-weight: 600; letter-spacing: 0.08em; text-transform: uppercase }
.outcome { font-size: 17px }
.notice { padding: 10px 14px; border-left: 4px solid #e8781e; background: var(--tint) }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 10px; margin: 24px 0 }
dl div { padding: 12px 14px; border-radius: 8px; background: var(--tint) }
dt, figcaption, footer { color: var(--quiet); font-size: 13px }
dd { margin: 0; font-size: 18px; font-weight: 650 }
figure { margin: 20px 0; break-inside: avoid }
figcaption { margin-top: 6px }
figure svg { --plot-background: var(--paper); min-width: 680px; font-family: inherit }
.scrolls { overflow-x: auto }
details { margin: 16px 0 }
summary { cursor: pointer; font-weight: 600 }
table { width: 100%; margin-top: 6px; border-collapse: collapse; font-size: 13.5px; font-variant-numeric: tabular-nums }
th, td { padding: 5px 8px; border-bottom: 1px solid var(--rule); text-align: right; vertical-align: top }
th { color: var(--quiet); font-weight: 600; vertical-align: bottom }
.text { text-align: left }
.short { white-space: nowrap }
footer { margin-top: 48px }
@media print { figure svg { min-width: 0 } }`;

/** One file that needs nothing else: it holds no script, and is forbidden to fetch anything. */
export function page(kind: string, title: string, ...content: Content[]): string {
  return `${
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta
            http-equiv="Content-Security-Policy"
            content="default-src 'none'; style-src 'unsafe-inline'"
          />
          <title>${title}: ${kind.toLowerCase()}</title>
          ${{ markup: `<style>${PAGE_STYLE}</style>` }}
        </head>
        <body>
          <main>
            <p class="kind">${kind}</p>
            <h1>${title}</h1>
            ${content}
          </main>
        </body>
      </html>`.markup
  }\n`;
}

const SVG_PADDING = 16;
const SVG_STYLE = `
svg.switchcurve-chart { color: ${LIGHT.ink}; --plot-background: ${LIGHT.paper}; font-family: ${FONT} }
@media (prefers-color-scheme: dark) {
  svg.switchcurve-chart { color: ${DARK.ink}; --plot-background: ${DARK.paper} }
  .paper { fill: ${DARK.paper} }
}`;

/** Gives a chart its own paper, light or dark as the viewer prefers, and returns it as an SVG file. */
export function svgFile(chart: Chart): string {
  const document = chart.ownerDocument;
  const [width, height] = ['width', 'height'].map(
    (side) => Number(chart.getAttribute(side)) + 2 * SVG_PADDING,
  );
  const box = { x: -SVG_PADDING, y: -SVG_PADDING, width, height };
  const style = svgElement(document, 'style');
  style.textContent = SVG_STYLE;
  chart.prepend(style, svgElement(document, 'rect', { ...box, class: 'paper', fill: LIGHT.paper }));
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  chart.setAttribute('viewBox', Object.values(box).join(' '));
  chart.setAttribute('width', String(width));
  chart.setAttribute('height', String(height));
  return `${chart.outerHTML}\n`;
}
