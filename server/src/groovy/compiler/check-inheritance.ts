/** A class that leaves an abstract method of the user without a body. */
import type { GroovyClass } from '../runtime/groovy-class'
import type { Method } from '../runtime/members'
import { overloadsOf } from '../runtime/overloads'
import type { Unit } from './unit'

/** Needs the methods of all ancestors, so it comes after code has been generated for every file. */
export function checkInheritance(unit: Unit): void {
  for (const { type, declaration, statements } of unit.definitions) {
    // A script's body stands for the abstract method of its base class, and constants may implement an enum's.
    if (type.isAbstract || statements || type.form === 'enum') continue
    const declared = type.ancestors.filter(({ isBuiltIn, isAbstract }) => isAbstract && !isBuiltIn)
    const methods = declared.flatMap((ancestor) => [...ancestor.methods.values()].flat())
    for (const { name, owner } of methods.filter((method) => !isImplemented(method, type))) {
      const message = `'${type.simpleName}' must implement '${name}' of '${owner.simpleName}', or be abstract.`
      unit.report(declaration.name, 'invalid-class', message)
    }
  }
}

/** Types of parameters are not compared, since type arguments, which are not kept, can narrow them. */
function isImplemented(method: Method, type: GroovyClass): boolean {
  if (method.implementation) return true
  return type.ancestors
    .flatMap((ancestor) => ancestor.methods.get(method.name) ?? [])
    .filter(({ implementation }) => implementation)
    .flatMap(overloadsOf)
    .some(({ parameters }) => parameters.length === method.parameters.length)
}
