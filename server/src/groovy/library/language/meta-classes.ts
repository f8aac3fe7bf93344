/** Asking what an object can do, and adding to that through `metaClass`. */
import { Closure, untypedParameter } from '../../runtime/closure'
import { ClassClass, classOf, javaArray, ObjectClass } from '../../runtime/core-classes'
import { declare, method, property } from '../../runtime/declare'
import { raiseProblem, UnsupportedOperationException } from '../../runtime/exceptions'
import { GroovyClass } from '../../runtime/groovy-class'
import { extensionsOf, setExtensions } from '../../runtime/host'
import { accessorName, CONSTRUCTOR, type Method } from '../../runtime/members'
import { instanceTableOf, tableOf, type MethodTable } from '../../runtime/method-table'
import { missingMethod } from '../../runtime/missing-members'
import { link, overloadsOf } from '../../runtime/overloads'
import { declaredReader } from '../../runtime/properties'
import { defineAlias, defineClass } from '../../runtime/registry'
import { withClass, type GroovyObject, type Value } from '../../runtime/value'
import { argumentListOf, getUnhooked, invokeByName, setPropertyUnhooked } from './objects'
import { propertyNamesOf } from './reflection'

const MetaMethodClass = defineClass('groovy.lang.MetaMethod', 'A method, as a value.')
const MetaPropertyClass = defineClass('groovy.lang.MetaProperty', 'A property, as a value.')
const MetaClassClass = defineClass<MetaClass>(
  'groovy.lang.MetaClass',
  'The members of a class or an object. Assign a closure to add a method.',
  {
    dynamic: {
      get(self, name) {
        if (name === 'static') return new MetaClass(self.subject, true)
        return declaredReader(tableOf(self), name) ? undefined : { groovyClass: MemberSlotClass, metaClass: self, name }
      },
      set(self, name, value) {
        self.add(name, value)
        return true
      },
      call: (self, name, [body, ...rest]) =>
        body instanceof Closure && rest.length === 0 ? self.add(name, body) : undefined,
    },
  },
)
defineAlias('groovy.lang.ExpandoMetaClass', MetaClassClass)

const MemberSlotClass = defineClass('groovy.lang.ExpandoMetaClass$ExpandoMetaProperty', 'A name in a MetaClass.')

interface MemberSlot extends GroovyObject {
  readonly metaClass: MetaClass
  readonly name: string
}

interface MetaMethod extends GroovyObject {
  readonly method: Method
}

interface MetaProperty extends GroovyObject {
  readonly name: string
  readonly type: GroovyClass
}

class MetaClass implements GroovyObject {
  readonly groovyClass: GroovyClass = MetaClassClass

  constructor(
    readonly subject: Value,
    private readonly isStatic = false,
  ) {}

  get table(): MethodTable {
    return instanceTableOf(this.subject instanceof GroovyClass ? this.subject : classOf(this.subject))
  }

  add(name: string, value: Value): null {
    const owner = this.subject instanceof GroovyClass ? this.subject : ownClassOf(this.subject)
    const added = value instanceof Closure ? [methodFrom(name, value)] : accessorsFor(name, value)
    setExtensions(owner, [
      ...added.map((each) => ({ ...each, owner, isStatic: this.isStatic || each.name === CONSTRUCTOR })),
      ...extensionsOf(owner),
    ])
    return null
  }
}

type Addition = Pick<Method, 'name' | 'parameters' | 'implementation'>

function methodFrom(name: string, body: Closure): Addition {
  return {
    name: name === 'constructor' ? CONSTRUCTOR : name,
    parameters: body.shape.parameters,
    implementation: (self, ...args) =>
      body.rehydrate(self, body.owner, body.thisObject).apply(args.filter((value) => value !== undefined)),
  }
}

function accessorsFor(name: string, initial: Value): Addition[] {
  const values = new Map<Value, Value>()
  return [
    {
      name: accessorName('get', name),
      parameters: [],
      implementation: (self) => (values.has(self) ? values.get(self) : initial),
    },
    {
      name: accessorName('set', name),
      parameters: [untypedParameter('value')],
      implementation: (self, value = null) => void values.set(self, value),
    },
  ]
}

/** Gives one object a class of its own, to hold the members that are added to it alone. */
function ownClassOf(object: Value): GroovyClass {
  const type = classOf(object)
  if (type.publicClass !== type) return type
  if (typeof object !== 'object' || object === null) {
    const message = `A member cannot be added to a single ${type.simpleName}. Add it to ${type.simpleName}.metaClass.`
    return raiseProblem(UnsupportedOperationException, 'unsupported', message)
  }
  const own = Object.assign(new GroovyClass(type.name, type.form), {
    superclass: type,
    publicClass: type,
    outer: type.outer,
  })
  return withClass(object, own).groovyClass
}

function methodsMatching(table: MethodTable, name: string, args: Value[] | undefined): MetaMethod[] {
  const classes = args?.map((value) => (value instanceof GroovyClass ? value : classOf(value)))
  const matching = table.overloads(name).filter((overload) => !classes || link([overload], classes))
  return matching.map(({ method: each }) => ({ groovyClass: MetaMethodClass, method: each }))
}

/** Not by its name, under which the metaclass may since have been given a method that calls this one. */
function invokeMetaMethod({ method: chosen }: MetaMethod, object: Value, given: Value[]): Value {
  const args = argumentListOf(given)
  const invoker = link(overloadsOf(chosen), args.map(classOf))
  if (!invoker) throw missingMethod(object, chosen.name, args)
  return invoker(object, args)
}

function respondsTo(self: Value, name: string, ...args: Value[]): MetaMethod[] {
  const types = args.flatMap((each) => (Array.isArray(each) ? each : [each]))
  return methodsMatching(tableOf(self), name, types.length > 0 ? types : undefined)
}

function propertyNamed(table: MethodTable, name: string): MetaProperty | null {
  const type = table.type.findField(name)?.type ?? ObjectClass
  return declaredReader(table, name) ? { groovyClass: MetaPropertyClass, name, type } : null
}

function hasProperty(self: Value, name: string): Value {
  return propertyNamed(tableOf(self), name)
}

declare(ObjectClass, () => [
  property(
    'MetaClass? metaClass',
    'Its members. Assign a closure to one to add a method.',
    (self: Value) => new MetaClass(self),
    (self: Value) => setExtensions(self instanceof GroovyClass ? self : ownClassOf(self), []),
  ),
  method(
    'MetaClass metaClass({this MetaClass -> void} block)',
    'Adds the members that the block names.',
    (self: Value, block: Closure) => {
      const metaClass = new MetaClass(self)
      block.delegatingTo(metaClass).call()
      return metaClass
    },
  ),
  method('List<MetaMethod> respondsTo(String name, Object... arguments)', 'Its methods of that name.', respondsTo),
  method('MetaProperty hasProperty(String name)', 'Its property of that name, or null.', hasProperty),
])

declare(MetaClassClass, () => [
  property('Class theClass', 'The class that it describes.', (self: MetaClass) => self.table.type.publicClass),
  property('List<MetaProperty> properties', 'All the properties.', ({ table }: MetaClass) =>
    propertyNamesOf(table).map((name) => propertyNamed(table, name)),
  ),
  property('List<MetaMethod> methods', 'All the methods.', ({ table }: MetaClass) =>
    table.allMethods().map((each): MetaMethod => ({ groovyClass: MetaMethodClass, method: each })),
  ),
  method(
    'MetaProperty getMetaProperty(String name)',
    'The property of that name, or null.',
    (self: MetaClass, name: string) => propertyNamed(self.table, name),
  ),
  method(
    'MetaMethod getMetaMethod(String name, Object... arguments)',
    'The method for those arguments, or null.',
    (self: MetaClass, name: string, args: Value[]) => methodsMatching(self.table, name, args).at(0),
  ),
  method(
    'MetaProperty hasProperty(Object object, String name)',
    'Its property of that name, or null.',
    (_self: Value, object: Value, name: string) => hasProperty(object, name),
  ),
  method(
    'List<MetaMethod> respondsTo(Object object, String name, Object... arguments)',
    'Its methods of that name.',
    (_self: Value, object: Value, name: string, args: Value[]) => respondsTo(object, name, args),
  ),
  method(
    'Object getProperty(Object object, String name)',
    'Reads a property.',
    (_self: Value, object: Value, name: string) => getUnhooked(object, name),
  ),
  method(
    'void setProperty(Object object, String name, Object value)',
    'Sets a property.',
    (_self: Value, object: Value, name: string, value: Value) => setPropertyUnhooked(object, name, value),
  ),
  method(
    'Object invokeMethod(Object object, String name, Object arguments)',
    'Calls a method.',
    (_self: Value, object: Value, name: string, args: Value) => invokeByName(object, name, args),
  ),
])

declare(MemberSlotClass, () => [
  method('Self leftShift(Closure body)', 'Adds a method of that name.', (self: MemberSlot, body: Closure) => {
    self.metaClass.add(self.name, body)
    return self
  }),
])

declare(MetaMethodClass, () => [
  property('String name', 'Its name.', (self: MetaMethod) => self.method.name),
  property('Class[] nativeParameterTypes', 'The types of its parameters.', (self: MetaMethod) =>
    javaArray(
      ClassClass,
      self.method.parameters.map(({ type }) => type),
    ),
  ),
  method('Object invoke(Object object, Object... arguments)', 'Calls it.', invokeMetaMethod),
])

declare(MetaPropertyClass, () => [
  property('String name', 'Its name.', (self: MetaProperty) => self.name),
  property('Class type', 'Its declared type.', (self: MetaProperty) => self.type),
  method('Object getProperty(Object object)', 'Its value in the object.', (self: MetaProperty, object: Value) =>
    getUnhooked(object, self.name),
  ),
  method(
    'void setProperty(Object object, Object value)',
    'Sets it in the object.',
    (self: MetaProperty, object: Value, value: Value) => setPropertyUnhooked(object, self.name, value),
  ),
])
