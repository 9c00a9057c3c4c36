import { visible } from '../frame/text';

/** Text that is already safe to put in a page. */
export interface Html {
  readonly markup: string;
}

export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** A template in which every plain value is escaped, so that a name can only ever be text. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  const tight = strings.map((text) => text.replace(/\s*\n\s*/g, ' '));
  return { markup: tight.reduce((all, text, index) => all + markupOf(values[index - 1]) + text) };
}

function markupOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content !== 'object') {
    return visible(String(content)).replace(/[&<>"]/g, (letter) => `&${ENTITIES[letter]};`);
  }
  return 'markup' in content ? content.markup : content.map(markupOf).join('');
}

export function section(heading: string, ...content: Content[]): Html {
  return html`<section>
    <h2>${heading}</h2>
    ${content}
  </section>`;
}

export function figure(chart: Element, caption: Content): Html {
  return html`<figure>
    <div class="scrolls" tabindex="0">${{ markup: chart.outerHTML }}</div>
    <figcaption>${caption}</figcaption>
  </figure>`;
}

export interface Column<Row> {
  readonly heading: string;
  cell(row: Row): string | number;
  /** Words are set to the left, and figures to the right. Default false. */
  readonly isText?: boolean;
}

const MOST_ROWS_UNFOLDED = 30;
/** A name or a time of up to this many letters stays on one line. */
const LONGEST_UNBROKEN = 20;

/** A long table starts folded, under its `summary`. */
export function table<Row>(
  summary: string,
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Html {
  const align = ({ isText }: Column<Row>): Content => isText && html` class="text"`;
  const head = columns.map((column) => html`<th${align(column)}>${column.heading}</th>`);
  const cells = (row: Row): Content =>
    columns.map((column) => {
      const text = String(column.cell(row));
      const isShort = column.isText && text.length <= LONGEST_UNBROKEN;
      return html`<td${isShort ? html` class="text short"` : align(column)}>${text}</td>`;
    });
  const body = rows.map(
    (row) =>
      html`<tr>
        ${cells(row)}
      </tr>`,
  );
  return html`<details${rows.length <= MOST_ROWS_UNFOLDED && ' open'}>
    <summary>${summary}</summary>
    <div class="scrolls" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>
  </details>`;
}
