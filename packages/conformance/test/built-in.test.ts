import { checkBounder, checkDispatcher } from '@switchcurve/conformance';
import { decompositionBounder, rampDispatcher } from '@switchcurve/decomposition';
import { equalIncrementalCost } from '@switchcurve/dispatch';
import { highsBounder, highsDispatcher } from '@switchcurve/milp';
import { dcGrid as grid } from '@switchcurve/network';
import { switchingCurveBounder } from '@switchcurve/switching-curves';
import { expect, it } from 'vitest';

const options = { problems: 10 };

it.each([equalIncrementalCost(), rampDispatcher({ grid }), highsDispatcher({ grid })])(
  'the dispatcher $name conforms',
  (dispatcher) => expect(checkDispatcher(dispatcher, options)).resolves.toBeUndefined(),
);

it.each([switchingCurveBounder(), decompositionBounder({ grid }), highsBounder({ grid })])(
  'the bounder $name conforms',
  (bounder) => expect(checkBounder(bounder, options)).resolves.toBeUndefined(),
);
