import { Closure } from './closure'
import { GroovyMap } from './collections'
import { GroovyObjectClass } from './core-classes'
import { invoke } from './dispatch'
import { stringOf } from './display'
import type { GroovyClass } from './groovy-class'
import type { DynamicMembers } from './members'
import { tableOf } from './method-table'
import { setDeclaredProperty } from './properties'
import { defineClass } from './registry'
import type { GroovyObject } from './value'

export const BindingClass = defineClass<Binding>('groovy.lang.Binding', 'The variables of a script.', {
  implements: [GroovyObjectClass],
  dynamic: {
    get: ({ variables }, name) => variables.get(name),
    set: ({ variables }, name, value) => Boolean(variables.set(name, value)),
    names: ({ variables }) => Array.from(variables.keys(), stringOf),
  },
})

export class Binding implements GroovyObject {
  readonly groovyClass: GroovyClass = BindingClass

  constructor(readonly variables: GroovyMap = new GroovyMap()) {}
}

/** The names that a script has not declared are the variables of its binding. */
export const scriptVariables = {
  get: ({ binding }, name) => binding.variables.get(name),
  set(script, name, value) {
    if (!setDeclaredProperty(tableOf(script), script, name, value)) script.binding.variables.set(name, value)
    return true
  },
  call({ binding }, name, args) {
    const variable = binding.variables.get(name) ?? null
    if (variable instanceof Closure) return variable.apply(args)
    const isCallable = variable !== null && tableOf(variable).overloads('call').length > 0
    return isCallable ? invoke(variable, 'call', args) : undefined
  },
  names: ({ binding }) => Array.from(binding.variables.keys(), stringOf),
} satisfies DynamicMembers<Script>

export const ScriptClass = defineClass<Script>('groovy.lang.Script', 'The statements of a file, as an object.', {
  isAbstract: true,
  implements: [GroovyObjectClass],
  dynamic: scriptVariables,
})

/** The JavaScript form of every script and template. A built-in base class of scripts extends it. */
export class Script implements GroovyObject {
  readonly groovyClass: GroovyClass = ScriptClass

  constructor(public binding: Binding = new Binding()) {}
}
