/** `toString`, `equals`, `hashCode` and `compareTo`, for records and for the annotations that ask for them. */
import { lazy } from '../../../source/lazy'
import { ComparatorClass } from '../../library/collections/comparators'
import { nativeClosure } from '../../runtime/closure'
import { classOf, ObjectClass, Primitive } from '../../runtime/core-classes'
import { javaStringOf, stringOf } from '../../runtime/display'
import { areEqual, hashOf, javaEquals } from '../../runtime/equality'
import type { GroovyClass } from '../../runtime/groovy-class'
import { propertyReadBy } from '../../runtime/members'
import { superTableOf } from '../../runtime/method-table'
import { compare } from '../../runtime/ordering'
import { closureAs } from '../../runtime/proxies'
import type { Value } from '../../runtime/value'
import { annotationOf, type AnnotationOptions } from '../annotations'
import { parameter, type ClassAssembly } from '../class-assembly'
import { simpleNameOf } from '../class-names'
import { asMap, fieldsChosenBy, valueOf } from './members-in-use'

export function addValueMethods(assembly: ClassAssembly): void {
  const { declaration } = assembly.definition
  const [toString, equality, order] = ['ToString', 'EqualsAndHashCode', 'Sortable'].map((name) =>
    annotationOf(declaration, name),
  )
  if (toString) addToString(assembly, toString)
  if (equality) addEquality(assembly, equality)
  if (order) addOrder(assembly, order)
  if (assembly.type.form === 'record') addRecordMethods(assembly)
}

function callSuper(type: GroovyClass, self: Value, name: string, args: Value[]): Value {
  return superTableOf(classOf(self), type).linkFor(name, args).invoker?.(self, args) ?? null
}

function addToString(assembly: ClassAssembly, options: AnnotationOptions): void {
  const { type } = assembly
  const names = lazy(() => {
    const traits = type.ancestors.filter((each) => each.form === 'trait' && !type.superclass?.isSubtypeOf(each))
    const inherited = options.flag('includeSuperProperties') ? type.ancestors.filter((each) => !each.isBuiltIn) : []
    const getters = [type, ...traits, ...inherited]
      .flatMap(({ methods }) => [...methods.values()].flat())
      .filter(({ isStatic }) => !isStatic)
    const computed = options.flag('allProperties', true)
      ? getters.flatMap((method) => propertyReadBy(method) ?? [])
      : []
    const own = fieldsChosenBy(type, options).map(({ name }) => name)
    const inheritedLast = own.toSorted((a, b) => Number(type.fields.has(b)) - Number(type.fields.has(a)))
    const all = options.names('includes') ?? [...new Set([...inheritedLast, ...computed])]
    return all.filter((name) => !options.names('excludes')?.includes(name))
  })
  assembly.generate('toString', [], (self: Value) => {
    const entries = names().map((name): [string, Value] => [name, valueOf(self, name)])
    if (options.flag('includeSuper')) entries.push(['super', callSuper(type, self, 'toString', [])])
    const shown = entries
      .filter(([, value]) => value !== null || !options.flag('ignoreNulls'))
      .map(
        ([name, value]) =>
          (options.flag('includeNames') ? `${name}:` : '') + (value === self ? '(this)' : stringOf(value)),
      )
    const className = options.flag('includePackage', true) ? type.name : simpleNameOf(type.name)
    return `${className}(${shown.join(', ')})`
  })
}

/** The constants of Groovy's HashCodeHelper, which decide the order of such objects in a HashSet. */
const HASH_SEED = 127
const HASH_MULTIPLIER = 59
const HASH_OF_BOOLEAN = { true: 79, false: 97 }

function addEquality(assembly: ClassAssembly, options: AnnotationOptions): void {
  const { type } = assembly
  const fields = lazy(() => fieldsChosenBy(type, options))
  const callsSuper = options.flag('callSuper')
  assembly.generate('equals', [parameter('other')], (self: Value, other: Value) => {
    if (other === null || !classOf(other).isSubtypeOf(type)) return false
    if (callsSuper && callSuper(type, self, 'equals', [other]) !== true) return false
    return fields().every(({ name }) => areEqual(valueOf(self, name), valueOf(other, name)))
  })
  assembly.generate('hashCode', [], (self: Value) => {
    const values = fields().map(({ name }) => valueOf(self, name))
    if (callsSuper) values.push(callSuper(type, self, 'hashCode', []))
    const hashes = values.map((value) => (typeof value === 'boolean' ? HASH_OF_BOOLEAN[`${value}`] : hashOf(value)))
    return hashes.reduce((hash, next) => (Math.imul(hash, HASH_MULTIPLIER) + next) | 0, HASH_SEED)
  })
}

function addOrder(assembly: ClassAssembly, options: AnnotationOptions): void {
  const fields = lazy(() => fieldsChosenBy(assembly.type, options))
  assembly.generate('compareTo', [parameter('other', ObjectClass)], (self: Value, other: Value) => {
    const [first, second] = options.flag('reversed') ? [other, self] : [self, other]
    for (const { name } of fields()) {
      const order = compare(valueOf(first, name), valueOf(second, name))
      if (order !== 0) return order
    }
    return 0
  })
  for (const { name } of assembly.type.fields.values()) {
    const byField = (first: Value, second: Value): number => compare(valueOf(first, name), valueOf(second, name))
    const comparator = (): Value => closureAs(nativeClosure(2, byField), ComparatorClass)
    assembly.generate(`comparatorBy${name.charAt(0).toUpperCase()}${name.slice(1)}`, [], comparator, { isStatic: true })
  }
}

function addRecordMethods(assembly: ClassAssembly): void {
  const { type } = assembly
  const fields = lazy(() => fieldsChosenBy(type, undefined))
  const listOf = (self: Value): Value[] => fields().map(({ name }) => valueOf(self, name))
  assembly.generate('toString', [], (self: Value) => {
    const shown = fields().map(({ name }) => `${name}=${javaStringOf(valueOf(self, name))}`)
    return `${type.simpleName}[${shown.join(', ')}]`
  })
  assembly.generate('equals', [parameter('other')], (self: Value, other: Value) => {
    return classOf(other) === type && javaEquals(listOf(self), listOf(other))
  })
  assembly.generate('hashCode', [], (self: Value) =>
    listOf(self).reduce((hash: number, value) => (Math.imul(hash, 31) + hashOf(value)) | 0, 0),
  )
  assembly.generate('toList', [], listOf)
  assembly.generate('toMap', [], (self: Value) => asMap(self, fields()))
  assembly.generate('size', [], () => fields().length)
  assembly.generate('getAt', [parameter('index', Primitive.int)], (self: Value, index: number) =>
    listOf(self).at(index),
  )
}
