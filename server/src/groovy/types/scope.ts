import type { Span } from '../../source/source-file'
import type { Type } from './type'
import type { Local } from './typed-program'
import type { UserClass } from './user-declarations'

/** How a closure will be called. */
export interface ClosureContext {
  readonly parameters?: readonly Type[]
  /** Asked before the owner. */
  readonly delegate?: Type
  /** Whether whoever gets the closure might give it some other delegate. */
  readonly isOpen: boolean
}

export interface ScopeOptions {
  readonly closure?: ClosureContext
  /** For the code of a class or script, which sees no locals from outside. */
  readonly user?: UserClass
  readonly isStatic?: boolean
}

export class Scope {
  readonly locals = new Map<string, Local>()
  readonly closure: ClosureContext | undefined
  readonly user: UserClass
  readonly isStatic: boolean

  constructor(
    readonly span: Span,
    readonly parent: Scope | undefined,
    user: UserClass,
    { closure, isStatic }: ScopeOptions = {},
  ) {
    this.closure = closure
    this.user = user
    this.isStatic = isStatic ?? parent?.isStatic ?? false
  }

  /** This scope and those around it, innermost first. */
  get chain(): Scope[] {
    const scopes: Scope[] = [this]
    for (let outer = this.parent; outer; outer = outer.parent) scopes.push(outer)
    return scopes
  }

  get closures(): ClosureContext[] {
    return this.chain.flatMap(({ closure }) => closure ?? [])
  }

  get isInScript(): boolean {
    return this.user.definition.statements !== undefined
  }

  find(name: string): Local | undefined {
    return this.locals.get(name) ?? this.parent?.find(name)
  }
}
