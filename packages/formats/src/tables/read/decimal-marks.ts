import { cellText, type Sheet } from '../../sheets/sheet';
import { type DecimalMark, parseNumber, provenMark } from '../cells/numbers';
import type { Frame } from './frame';
import { holdsNumbers } from './headings';

type Votes = Record<DecimalMark, number>;

/**
 * Each sheet's decimal mark: the one that most of its own numbers prove, or else the one that
 * the files saved in the same way agree on.
 */
export function findDecimalMarks(frames: readonly Frame[]): Map<Sheet, DecimalMark | undefined> {
  const counted = frames.map((frame) => ({ sheet: frame.sheet, votes: countVotes(frame) }));
  return new Map(
    counted.map(({ sheet, votes }) => {
      if (votes['.'] + votes[','] > 0) return [sheet, votes[','] > votes['.'] ? ',' : '.'];
      const alike = counted.filter(
        (other) =>
          !sheet.separator || !other.sheet.separator || other.sheet.separator === sheet.separator,
      );
      const marks = (['.', ','] as const).filter((mark) =>
        alike.some((other) => other.votes[mark] > 0),
      );
      return [sheet, marks.length === 1 ? marks[0] : undefined];
    }),
  );
}

function countVotes({ headings, rows }: Frame): Votes {
  const votes = { '.': 0, ',': 0 };
  for (const [column, heading] of headings) {
    if (!holdsNumbers(heading)) continue;
    for (const row of rows) {
      const cell = row.entry(column)?.cell;
      const mark = typeof cell === 'string' ? provenMark(parseNumber(cellText(cell))) : undefined;
      if (mark) votes[mark]++;
    }
  }
  return votes;
}
