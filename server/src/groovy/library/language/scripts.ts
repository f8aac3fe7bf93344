import { GroovyMap } from '../../runtime/collections'
import { abstractMethod, constructor, declare, method, property } from '../../runtime/declare'
import { invokeUnlessRefused } from '../../runtime/dispatch'
import type { GroovyClass } from '../../runtime/groovy-class'
import { missingProperty } from '../../runtime/missing-members'
import { tryGetProperty, trySetProperty } from '../../runtime/properties'
import { defineClass } from '../../runtime/registry'
import { Binding, BindingClass, Script, ScriptClass, scriptVariables } from '../../runtime/script'
import type { Value } from '../../runtime/value'

declare(BindingClass, () => [
  constructor(
    'Binding(Map? variables = [:])',
    'A binding that keeps its variables in the map.',
    (variables?: GroovyMap | null) => new Binding(variables ?? new GroovyMap()),
  ),
  property('Map<String, Object> variables', 'All the variables.', (self: Binding) => self.variables),
  method('Object getVariable(String name)', 'The variable, which must exist.', (self: Binding, name: string) => {
    if (!self.variables.has(name)) throw missingProperty(self, name)
    return self.variables.lookUp(name)
  }),
  method(
    'void setVariable(String name, Object value)',
    'Sets a variable.',
    (self: Binding, name: string, value: Value) => {
      self.variables.set(name, value)
    },
  ),
  method('boolean hasVariable(String name)', 'Whether it has the variable.', (self: Binding, name: string) =>
    self.variables.has(name),
  ),
  method(
    'void removeVariable(String name)',
    'Removes a variable.',
    (self: Binding, name: string) => void self.variables.delete(name),
  ),
])

declare(ScriptClass, () => [
  constructor(
    'Script(Binding binding = new Binding)',
    'A script with those variables.',
    (binding?: Binding) => new Script(binding),
  ),
  abstractMethod('Object run()', 'Runs its statements.'),
  property(
    'Binding binding',
    'The variables that it has not declared.',
    (self: Script) => self.binding,
    (self: Script, binding: Binding) => {
      self.binding = binding
    },
  ),
])

const DelegatingScriptClass = defineClass<DelegatingScript>(
  'groovy.util.DelegatingScript',
  'A script whose names go to a delegate first.',
  {
    isAbstract: true,
    extends: ScriptClass,
    dynamic: {
      ...scriptVariables,
      get(script, name) {
        const value = name === 'delegate' || name === 'binding' ? undefined : tryGetProperty(script.delegate, name)
        return value === undefined ? scriptVariables.get(script, name) : value
      },
      set: (script, name, value) =>
        (name !== 'delegate' && trySetProperty(script.delegate, name, value)) ||
        scriptVariables.set(script, name, value),
      call(script, name, args) {
        const result = invokeUnlessRefused(script.delegate, name, args)
        return result === undefined ? scriptVariables.call(script, name, args) : result
      },
      delegateOf: (script) => script.delegate,
    },
  },
)

class DelegatingScript extends Script {
  override readonly groovyClass: GroovyClass = DelegatingScriptClass
  delegate: Value = null
}

declare(DelegatingScriptClass, () => [
  constructor(
    'DelegatingScript(Binding binding = new Binding)',
    'A script with those variables.',
    (binding?: Binding) => new DelegatingScript(binding),
  ),
  property(
    'Object delegate',
    'The object that its names go to.',
    (self: DelegatingScript) => self.delegate,
    (self: DelegatingScript, delegate: Value) => {
      self.delegate = delegate
    },
  ),
])
