import type { JSX } from 'preact';
import workbook from '../../../../examples/my-fleet.xlsx?url&no-inline';
import { EXAMPLES } from '../state/examples';
import { step } from '../state/session';

/** One line on what the case is, and where to go from here. */
export function About(): JSX.Element {
  const { about = '' } = EXAMPLES.get(step.value?.source.example ?? '') ?? {};
  return (
    <p class="about">
      {about} Read <a href="manual/index.html">the manual</a>, or fill in{' '}
      <a href={workbook} download="my-fleet.xlsx">
        this workbook
      </a>{' '}
      with your own fleet and drop it here.
    </p>
  );
}
