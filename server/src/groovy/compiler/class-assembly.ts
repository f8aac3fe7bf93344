import { ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import { CONSTRUCTOR, type Implementation, type Method, type Parameter } from '../runtime/members'
import type { Value } from '../runtime/value'
import type { ClassDefinition } from './unit'

/** An implementation that does not exist until the generated code has been evaluated. */
export type Pending = () => Implementation

interface Member {
  readonly name: string
  readonly isStatic: boolean
  readonly parameters: readonly Parameter[]
  readonly implementation: Pending | undefined
  readonly propertyName?: string
}

/** Collects the members of one class of the user: those of its source, and those that Groovy adds. */
export class ClassAssembly {
  /** The JavaScript functions of the class. */
  readonly bodyCodes: string[] = []
  private readonly members: Member[] = []

  /** @param bodyAt gives a function of `bodyCodes` once those have been evaluated */
  constructor(
    readonly definition: ClassDefinition,
    private readonly bodyAt: (index: number) => Implementation,
  ) {
    const owner = definition.type
    owner.addMethods(() =>
      this.members.map((member): Method => ({ ...member, owner, implementation: member.implementation?.() })),
    )
  }

  get type(): GroovyClass {
    return this.definition.type
  }

  addBody(code: string): Pending {
    const index = this.bodyCodes.push(code) - 1
    return () => this.bodyAt(index)
  }

  add(member: Member): void {
    this.members.push(member)
  }

  has(name: string, wanted: readonly Parameter[]): boolean {
    return this.members.some(
      ({ name: known, parameters }) =>
        known === name &&
        parameters.length === wanted.length &&
        parameters.every(({ type }, index) => type === wanted[index].type),
    )
  }

  hasAny(name: string, parameterCount?: number): boolean {
    return this.members.some(
      (member) => member.name === name && member.parameters.length === (parameterCount ?? member.parameters.length),
    )
  }

  /** Adds a member that Groovy generates, unless the source has one like it. */
  generate(
    name: string,
    parameters: readonly Parameter[],
    implementation: (self: never, ...args: never[]) => Value | void,
    { isStatic = name === CONSTRUCTOR, propertyName }: { isStatic?: boolean; propertyName?: string } = {},
  ): void {
    if (this.has(name, parameters)) return
    this.add({ name, isStatic, parameters, propertyName, implementation: () => implementation as Implementation })
  }
}

export function parameter(name: string, type: GroovyClass = ObjectClass, isOptional = false): Parameter {
  return { name, type, isOptional, takesNull: true }
}
