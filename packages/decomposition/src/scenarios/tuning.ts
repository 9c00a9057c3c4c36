/** The constants that steer the grouping of scenarios. None can make an answer wrong. */
export const GROUPS = {
  /** What a group hides goes as the square of its width, so this many leave about a tenth of it. */
  first: 3,
  /** They are split once a schedule costs more than its mix by this share of the gap. */
  shareOfGap: 0.1,
  /** Every row makes each pivot dearer, so one round of splits goes for only this share of the difference. */
  shareSplit: 0.7,
  /** A shared path makes a sparse round dear, so the dense master keeps this many times its usual rows. */
  denseRows: 3,
} as const;
