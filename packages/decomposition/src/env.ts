export const env = (k: string, d: number): number => +(globalThis.process?.env[k] ?? d);
