export type Role = 'dispatcher' | 'bounder' | 'branching rule';

/** A user's dispatcher, bounder or branching rule broke its contract. Whatever it threw is the `cause`. */
export class ModuleError extends Error {
  override readonly name = 'ModuleError';
  readonly role: Role;
  /** The module's own name. */
  readonly module: string;

  constructor(role: Role, module: string, fault: string, options?: ErrorOptions) {
    super(`the ${role} "${module}" ${fault}`, options);
    this.role = role;
    this.module = module;
  }
}

/** Makes the error for one module's fault. */
export type Blame = (fault: string, options?: ErrorOptions) => ModuleError;

export function blaming(role: Role, name: string): Blame {
  return (fault, options) => new ModuleError(role, name, fault, options);
}
