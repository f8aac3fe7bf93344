import { join } from './join'
import type { Type } from './type'
import type { Local } from './typed-program'

/** A local, or the text of any other expression that `instanceof` has tested. */
type Tracked = Local | string

/** The types that variables have at one point of the code. It does not change. */
export class Flow {
  constructor(
    private readonly types: ReadonlyMap<Tracked, Type> = new Map(),
    readonly isReachable = true,
  ) {}

  /** `undefined` where only its declaration is known. */
  typeOf(tracked: Tracked): Type | undefined {
    return this.types.get(tracked)
  }

  get locals(): Local[] {
    return [...this.types.keys()].filter((tracked) => typeof tracked !== 'string')
  }

  with(tracked: Tracked, type: Type): Flow {
    return new Flow(new Map(this.types).set(tracked, type), this.isReachable)
  }

  forgetting(isForgotten: (tracked: Tracked) => boolean): Flow {
    return new Flow(new Map([...this.types].filter(([tracked]) => !isForgotten(tracked))), this.isReachable)
  }

  /** After `return`, `throw`, `break` or `continue`. */
  ended(): Flow {
    return new Flow(this.types, false)
  }

  /** Where two branches meet. */
  joinedWith(other: Flow): Flow {
    if (this === other || !other.isReachable) return this
    if (!this.isReachable) return other
    const shared = new Map<Tracked, Type>()
    for (const [tracked, type] of this.types) {
      const otherType = other.types.get(tracked)
      if (otherType) shared.set(tracked, join(type, otherType))
    }
    return new Flow(shared)
  }
}
