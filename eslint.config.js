import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.js';

const algorithms = [
  'cost-models',
  'dispatch',
  'switching-curves',
  'branch-and-bound',
  'min-up-down',
  'decomposition',
  'milp',
  'network',
  'rolling',
];
const algorithmSources = `packages/{${algorithms.join(',')}}/src/**`;
const nodeOnly = ['packages/{batch,testing}/**', 'packages/*/src/{node.ts,node/**,*-worker.ts}'];

const noNode = {
  group: ['node:*', '@switchcurve/*/node'],
  message: 'This code runs in a browser too. Node-only code goes behind the `node.ts` entry point.',
};
const noCollaborators = {
  group: [
    '@switchcurve/*',
    '!@switchcurve/model',
    '!@switchcurve/cost-models',
    '!@switchcurve/branch-and-bound',
    '!@switchcurve/rolling',
  ],
  message: 'An algorithm receives its collaborators as arguments. Only `scheduler` chooses them.',
};
const noEngineLogic = {
  group: ['@switchcurve/*', '**/compile/**'],
  message: '`verify` shares no logic with an engine.',
};
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.turbo',
    'packages/python/{build,.venv,switchcurve}',
    'test/released',
  ]),
  typescript.configs.strict,
  {
    files: ['{packages,apps}/*/src/**', 'benchmarks/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    plugins: { switchcurve: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'switchcurve/no-import-circles': 'error' },
  },
  {
    files: ['**/test/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['packages/*/src/**'], ignores: nodeOnly, rules: restrict(noNode) },
  { files: [algorithmSources], rules: restrict(noCollaborators) },
  { files: [algorithmSources], ignores: nodeOnly, rules: restrict(noNode, noCollaborators) },
  { files: ['packages/model/src/verify/**'], rules: restrict(noNode, noEngineLogic) },
);
