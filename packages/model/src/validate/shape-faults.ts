import type * as z from 'zod';
import { valueAtPath } from './collector';
import { type FieldPath, type Report } from './findings';
import { shown } from './wording';

type Issue = z.core.$ZodIssue;

const TYPES: Record<string, string | undefined> = {
  number: 'a finite number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a pair of numbers',
  object: 'an object',
};

/** Reports what the schema found, in words that give the expected and the actual value. */
export function reportShapeFaults(
  input: unknown,
  issues: readonly Issue[],
  fault: Report,
  parent: FieldPath = [],
): void {
  for (const issue of issues) {
    const path = [...parent, ...issue.path];
    // Of a field's several forms, the one of the right type is the one that was meant.
    const meant = issue.code === 'invalid_union' && issue.errors.find((form) => !wrongType(form));
    if (meant) reportShapeFaults(input, meant, fault, path);
    else fault(path, predicate(issue, valueAtPath(input, path)));
  }
}

function wrongType([issue]: readonly Issue[]): string | undefined {
  if (issue.code !== 'invalid_type' || issue.path.length > 0) return undefined;
  return TYPES[issue.expected] ?? issue.expected;
}

function predicate(issue: Issue, value: unknown): string {
  const expected = expectation(issue, value);
  if (expected === undefined) return issue.message;
  if (value === undefined) return `is missing: it must ${expected}`;
  const sized = issue.code === 'too_small' || issue.code === 'too_big';
  return sized && typeof value !== 'number'
    ? `must ${expected}`
    : `must ${expected}, but is ${shown(value)}`;
}

function expectation(issue: Issue, value: unknown): string | undefined {
  const oneOf = (values: readonly unknown[]): string => `be ${values.map(shown).join(' or ')}`;
  switch (issue.code) {
    case 'invalid_type':
      return `be ${TYPES[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      if (issue.errors.length > 0) return `be ${issue.errors.map(wrongType).join(' or ')}`;
      return 'options' in issue && issue.options ? oneOf(issue.options) : 'be a known kind';
    case 'too_small':
      if (typeof value === 'number')
        return `be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`;
      return issue.minimum === 1 ? 'not be empty' : `have ${issue.minimum} entries`;
    case 'too_big':
      if (typeof value === 'number')
        return `be ${issue.inclusive ? 'at most' : 'under'} ${issue.maximum}`;
      return `have ${issue.maximum} entries`;
    default:
      return undefined;
  }
}
