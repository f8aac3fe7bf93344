import { castTo } from '../../runtime/conversion'
import { ClassClass, isInstance, javaArray, ObjectClass } from '../../runtime/core-classes'
import { declare, method, property, staticMethod } from '../../runtime/declare'
import { constantsOf } from '../../runtime/enums'
import { defineException, ExceptionClass, raise } from '../../runtime/exceptions'
import { GroovyClass } from '../../runtime/groovy-class'
import { currentEnvironment } from '../../runtime/host'
import { instantiate } from '../../runtime/instantiation'
import { GroovyIterator } from '../../runtime/iteration'
import { CONSTRUCTOR, type Field } from '../../runtime/members'
import { staticTableOf } from '../../runtime/method-table'
import { link } from '../../runtime/overloads'
import { readField, writeField } from '../../runtime/properties'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject, Value } from '../../runtime/value'

const ClassNotFoundException = defineException(
  'java.lang.ClassNotFoundException',
  ExceptionClass,
  'No class has this name.',
)
const NoSuchFieldException = defineException(
  'java.lang.NoSuchFieldException',
  ExceptionClass,
  'No field has this name.',
)
const NoSuchMethodException = defineException(
  'java.lang.NoSuchMethodException',
  ExceptionClass,
  'No method or constructor is like this.',
)
const ConstructorClass = defineClass('java.lang.reflect.Constructor<T>', 'A constructor of a class.')
const PackageClass = defineClass('java.lang.Package', 'The package of a class.')
const FieldClass = defineClass('java.lang.reflect.Field', 'A field of a class.')

interface PackageObject extends GroovyObject {
  readonly name: string
}

interface ConstructorObject extends GroovyObject {
  readonly type: GroovyClass
}

interface FieldObject extends GroovyObject {
  readonly field: Field
}

declare(ClassClass, () => [
  property('String name', 'Its name with its package.', nameOf),
  property('String simpleName', 'Its name without its package.', (self: GroovyClass) => self.simpleName),
  property('String canonicalName', 'Its name as an import gives it.', (self: GroovyClass) =>
    self.name.replaceAll('$', '.'),
  ),
  property('String typeName', 'Its name, with `[]` for an array.', (self: GroovyClass) => self.name),
  property('String packageName', 'The name of its package.', (self: GroovyClass) => self.packageName),
  property('Package package', 'Its package.', ({ packageName }: GroovyClass): PackageObject => ({
    groovyClass: PackageClass,
    name: packageName,
  })),
  property('Class superclass', 'The class that it extends.', (self: GroovyClass) =>
    self.componentType ? ObjectClass : self.superclass,
  ),
  property('Class[] interfaces', 'Those that it implements itself.', (self: GroovyClass) =>
    javaArray(ClassClass, [...self.interfaces]),
  ),
  property(
    'Class componentType',
    'For an array, the class of its elements.',
    (self: GroovyClass) => self.componentType,
  ),
  property('T[] enumConstants', 'For an enum, its constants.', (self: GroovyClass) =>
    self.form === 'enum' ? javaArray(self, [...constantsOf(self)]) : null,
  ),
  property('Field[] declaredFields', 'The fields that it declares itself.', (self: GroovyClass) =>
    javaArray(
      FieldClass,
      Array.from(self.fields.values(), (field): FieldObject => ({ groovyClass: FieldClass, field })),
    ),
  ),
  ...['getConstructor', 'getDeclaredConstructor'].map((name) =>
    method(`Constructor<T> ${name}(Class... parameterTypes)`, 'The constructor with those parameters.', constructorOf),
  ),
  method(
    'Field getDeclaredField(String name)',
    'A field that it declares itself.',
    (self: GroovyClass, name: string) => ({
      groovyClass: FieldClass,
      field: self.fields.get(name) ?? raise(NoSuchFieldException, name),
    }),
  ),
  method('boolean isInterface()', 'Whether it is an interface or a trait.', (self: GroovyClass) => self.isInterface),
  method('boolean isEnum()', 'Whether it is an enum.', (self: GroovyClass) => self.form === 'enum'),
  method('boolean isRecord()', 'Whether it is a record.', (self: GroovyClass) => self.form === 'record'),
  method('boolean isArray()', 'Whether it is the class of an array.', (self: GroovyClass) => self.form === 'array'),
  method('boolean isPrimitive()', 'Whether it is `int` or the like.', (self: GroovyClass) => self.form === 'primitive'),
  method('boolean isInstance(Object value)', 'The same as `instanceof`.', (self: GroovyClass, value: Value) =>
    isInstance(value, self),
  ),
  method(
    'boolean isAssignableFrom(Class other)',
    'Whether `other` is it or a subtype.',
    (self: GroovyClass, other: GroovyClass) => other.isSubtypeOf(self),
  ),
  method(
    'boolean isCase(Object value)',
    'Whether the value is an instance or a subclass.',
    (self: GroovyClass, value: Value) =>
      value instanceof GroovyClass ? value.isSubtypeOf(self) : isInstance(value, self),
  ),
  method('T cast(Object value)', 'The value as this class.', (self: GroovyClass, value: Value) => castTo(value, self)),
  method('T newInstance(Object... arguments)', 'The same as `new`.', (self: GroovyClass, args: Value[]) =>
    instantiate(self, [...args]),
  ),
  method(
    'Iterator iterator()',
    'For an enum its constants, and else the class alone.',
    (self: GroovyClass) => new GroovyIterator(self.form === 'enum' ? constantsOf(self) : [self]),
  ),
  method('String toString()', 'Its kind and its name.', (self: GroovyClass) =>
    self.form === 'primitive' ? self.name : `${self.isInterface ? 'interface' : 'class'} ${nameOf(self)}`,
  ),
  staticMethod('Class forName(String name)', 'The class of that name.', classForName),
])

function constructorOf(type: GroovyClass, parameterTypes: GroovyClass[]): ConstructorObject {
  const boxedTypes = parameterTypes.map((each) => each.boxed ?? each)
  if (link(staticTableOf(type).overloads(CONSTRUCTOR), boxedTypes)) return { groovyClass: ConstructorClass, type }
  return raise(NoSuchMethodException, `${type.name}.<init>(${parameterTypes.map(nameOf).join(',')})`)
}

declare(ConstructorClass, () => [
  method('T newInstance(Object... arguments)', 'The same as `new`.', ({ type }: ConstructorObject, args: Value[]) =>
    instantiate(type, [...args]),
  ),
])

declare(PackageClass, () => [
  property('String name', 'Its name.', (self: PackageObject) => self.name),
  method('String toString()', 'Its name after "package".', (self: PackageObject) => `package ${self.name}`),
])

declare(FieldClass, () => [
  property('String name', 'Its name.', ({ field }: FieldObject) => field.name),
  property('Class type', 'Its declared type.', ({ field }: FieldObject) => field.type),
  property(
    'boolean accessible',
    'True, whatever it is set to: nothing is private here.',
    () => true,
    () => {},
  ),
  property('boolean synthetic', 'False: only declared fields are listed.', () => false),
  method('Object get(Object owner)', 'Its value in `owner`.', ({ field }: FieldObject, owner: Value) =>
    readField(owner, field),
  ),
  method(
    'void set(Object owner, Object value)',
    'Sets it in `owner`.',
    ({ field }: FieldObject, owner: Value, value: Value) => {
      writeField(owner, field, value)
    },
  ),
])

export function classForName(name: string): GroovyClass {
  return currentEnvironment().loader.load(name) ?? raise(ClassNotFoundException, name)
}

const PRIMITIVE_LETTERS: Record<string, string | undefined> = { boolean: 'Z', long: 'J' }

/** The JVM's name, in which an array of strings is `[Ljava.lang.String;`. */
function nameOf({ componentType, name }: GroovyClass): string {
  if (!componentType) return name
  if (componentType.form === 'array') return `[${nameOf(componentType)}`
  if (componentType.form !== 'primitive') return `[L${componentType.name};`
  return `[${PRIMITIVE_LETTERS[componentType.name] ?? componentType.name[0].toUpperCase()}`
}
