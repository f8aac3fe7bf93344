import type { Closure } from '../../groovy/runtime/closure'
import { abstractMethod, declare, method, property, staticMethod } from '../../groovy/runtime/declare'
import { invoke } from '../../groovy/runtime/dispatch'
import { stringOf } from '../../groovy/runtime/display'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { getProperty } from '../../groovy/runtime/properties'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'

export const ModelClass = defineClass('com.jessebrault.ssg.model.Model<T>', 'A value of the script, with a name.', {
  form: 'interface',
})

const SimpleModelClass = defineClass('com.jessebrault.ssg.model.SimpleModel<T>', 'The model that `Models` makes.', {
  implements: [[ModelClass, '<T>']],
})

class SimpleModel implements GroovyObject {
  readonly groovyClass: GroovyClass = SimpleModelClass

  constructor(
    readonly name: string,
    readonly supply: () => Value,
  ) {}
}

export function nameOfModel(model: Value): string {
  return stringOf(getProperty(model, 'name'))
}

export function valueOfModel(model: Value): Value {
  return invoke(model, 'get', [])
}

declare(ModelClass, () => [
  abstractMethod('String getName()', 'What templates find it by.'),
  abstractMethod('T get()', 'Its value.'),
])

declare(SimpleModelClass, () => [
  property('String name', 'What templates find it by.', (self: SimpleModel) => self.name),
  method('T get()', 'Its value.', (self: SimpleModel) => self.supply()),
  method('String toString()', 'Its kind and name.', (self: SimpleModel) => `Model(${self.name})`),
])

declare(defineClass('com.jessebrault.ssg.model.Models', 'Makes models.'), () => [
  staticMethod(
    'Model<T> of(String name, T value)',
    'A model of a value.',
    (name: string, value: Value) => new SimpleModel(name, () => value),
  ),
  staticMethod(
    'Model<T> fromSupplier(String name, {-> T} supplier)',
    'A model that calls the closure each time its value is asked for.',
    (name: string, supplier: Closure) => new SimpleModel(name, () => supplier.call()),
  ),
])
