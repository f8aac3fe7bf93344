/** `@Memoized`, `@NullCheck` and `@NamedVariant`. */
import { GroovyMap } from '../../runtime/collections'
import { castTo } from '../../runtime/conversion'
import { MapClass } from '../../runtime/core-classes'
import { stringOf } from '../../runtime/display'
import { AssertionError, IllegalArgumentException, raise } from '../../runtime/exceptions'
import { currentHost } from '../../runtime/host'
import type { Implementation, Parameter } from '../../runtime/members'
import type { Value } from '../../runtime/value'
import type { MethodDeclaration } from '../../syntax/tree'
import { annotationOf } from '../annotations'
import { parameter, type ClassAssembly, type Pending } from '../class-assembly'

export function withAnnotations(assembly: ClassAssembly, node: MethodDeclaration, body: Pending): Pending {
  const nullCheck = annotationOf(node, 'NullCheck') ?? annotationOf(assembly.definition.declaration, 'NullCheck')
  const checked = nullCheck ? () => refusingNull(node, body()) : body
  return annotationOf(node, 'Memoized') ? () => memoized(checked()) : checked
}

function refusingNull({ parameters }: MethodDeclaration, implementation: Implementation): Implementation {
  return (self, ...args) => {
    const index = args.indexOf(null)
    if (index >= 0) raise(IllegalArgumentException, `${parameters[index].name.text} cannot be null`)
    return implementation(self, ...args)
  }
}

function memoized(implementation: Implementation): Implementation {
  const resultsByReceiver = new WeakMap<object, GroovyMap>()
  return (self, ...args) => {
    // A result that is kept hides what was read to compute it.
    currentHost().noteUnrepeatable()
    const results = resultsByReceiver.get(self as object) ?? new GroovyMap()
    resultsByReceiver.set(self as object, results)
    const key = args.map((value) => value ?? null)
    if (!results.has(key)) results.set(key, implementation(self, ...args) ?? null)
    return results.get(key)
  }
}

/** Adds a form of the method that takes its parameters by name. */
export function addNamedVariant(
  assembly: ClassAssembly,
  name: string,
  isStatic: boolean,
  parameters: readonly Parameter[],
): void {
  const callByName = (self: Value, named: GroovyMap): Value | undefined => {
    const keys = [...named.keys()]
    const missing = parameters.find((each) => !each.isOptional && !named.has(each.name))
    if (missing) {
      raise(AssertionError, `Missing required named argument '${missing.name}'. Keys found: ${stringOf(keys)}.`)
    }
    const unknown = keys.find((key) => !parameters.some((each) => each.name === key))
    if (unknown !== undefined) raise(AssertionError, `Unrecognized namedArgKey: ${stringOf(unknown)}`)
    const args = parameters.map((each) =>
      named.has(each.name) ? castTo(named.lookUp(each.name), each.type) : undefined,
    )
    const positional = assembly.type.methods.get(name)?.find((method) => method.parameters === parameters)
    return positional?.implementation?.(self, ...args)
  }
  assembly.generate(name, [parameter('named', MapClass)], callByName, { isStatic })
}
