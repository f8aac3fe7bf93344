/** The classes that the language itself relies on. Their members are declared in `library/`. */
import { GroovyClass } from './groovy-class'
import { defineClass } from './registry'
import { withClass, type GroovyObject, type Value } from './value'

export const ObjectClass = defineClass('java.lang.Object', 'The ancestor of every class.')
GroovyClass.root = ObjectClass
export const ClassClass = defineClass('java.lang.Class<T>', 'A class as a value.')
GroovyClass.ofClasses = ClassClass

function defineInterface(declaration: string, documentation: string, ...parents: [GroovyClass, string][]): GroovyClass {
  return defineClass(declaration, documentation, { form: 'interface', implements: parents })
}

export const NullClass = defineClass('org.codehaus.groovy.runtime.NullObject', 'The class of null.')
export const SerializableClass = defineInterface('java.io.Serializable', 'Marks a class; it has no effect here.')
export const CloneableClass = defineInterface('java.lang.Cloneable', 'Marks a class whose instances can be cloned.')
export const ComparableClass = defineInterface('java.lang.Comparable<T>', 'Has an order.')
export const AutoCloseableClass = defineInterface('java.lang.AutoCloseable', 'Is closed by `try (…)`.')
export const WritableClass = defineInterface('groovy.lang.Writable', 'Can write itself to a Writer.')
export const RunnableClass = defineInterface('java.lang.Runnable', 'Code without arguments or result.')
export const CallableClass = defineInterface('java.util.concurrent.Callable<V>', 'Code without arguments.')
export const GroovyObjectClass = defineInterface('groovy.lang.GroovyObject', 'An instance of a Groovy class.')
export const InterceptableClass = defineInterface(
  'groovy.lang.GroovyInterceptable',
  'Receives every call through its `invokeMethod`.',
)

const ordered = { implements: [ComparableClass, SerializableClass] }
export const BooleanClass = defineClass('java.lang.Boolean', 'True or false.', ordered)
export const CharacterClass = defineClass('java.lang.Character', 'One UTF-16 code unit.', ordered)
export const EnumClass = defineClass('java.lang.Enum', 'A constant of an enum.', { ...ordered, isAbstract: true })
export const RecordClass = defineClass('java.lang.Record', 'The ancestor of every record.', { isAbstract: true })

export const NumberClass = defineClass('java.lang.Number', 'Any number.', {
  isAbstract: true,
  implements: [SerializableClass],
})
const numeric = { extends: NumberClass, implements: [ComparableClass] }
export const ByteClass = defineClass('java.lang.Byte', 'An 8-bit integer.', numeric)
export const ShortClass = defineClass('java.lang.Short', 'A 16-bit integer.', numeric)
export const IntegerClass = defineClass('java.lang.Integer', 'A 32-bit integer.', numeric)
export const LongClass = defineClass('java.lang.Long', 'A 64-bit integer.', numeric)
export const BigIntegerClass = defineClass('java.math.BigInteger', 'An integer of any size.', numeric)
export const BigDecimalClass = defineClass('java.math.BigDecimal', 'An exact decimal number, such as 1.50.', numeric)
export const FloatClass = defineClass('java.lang.Float', 'A 32-bit floating-point number.', numeric)
export const DoubleClass = defineClass('java.lang.Double', 'A 64-bit floating-point number.', numeric)

export const CharSequenceClass = defineInterface('java.lang.CharSequence', 'Any text.')
const textual = { implements: [CharSequenceClass, ComparableClass, SerializableClass] }
export const StringClass = defineClass('java.lang.String', 'A text that does not change.', textual)
export const GStringClass = defineClass('groovy.lang.GString', 'A string with `${ }` in it.', textual)

export const IteratorClass = defineInterface('java.util.Iterator<T>', 'Gives elements one at a time.')
export const IterableClass = defineInterface('java.lang.Iterable<T>', 'Has elements to loop over.')
export const CollectionClass = defineInterface('java.util.Collection<T>', 'A list or a set.', [IterableClass, '<T>'])
export const ListClass = defineInterface('java.util.List<T>', 'Elements in order.', [CollectionClass, '<T>'])
export const SetClass = defineInterface('java.util.Set<T>', 'Elements that all differ.', [CollectionClass, '<T>'])
export const RangeClass = defineInterface('groovy.lang.Range<T>', 'The values of `a..b`.', [ListClass, '<T>'])
export const MapClass = defineInterface('java.util.Map<K, V>', 'Values by key.')
export const MapEntryClass = defineInterface('java.util.Map$Entry<K, V>', 'A key and its value.')

const copyable = [CloneableClass, SerializableClass]
export const ArrayListClass = defineClass('java.util.ArrayList<T>', 'The list that `[ ]` makes.', {
  implements: [[ListClass, '<T>'], ...copyable],
})
export const HashSetClass = defineClass('java.util.HashSet<T>', 'A set in the order of its hash codes.', {
  implements: [[SetClass, '<T>'], ...copyable],
})
export const LinkedHashSetClass = defineClass('java.util.LinkedHashSet<T>', 'A set in the order of insertion.', {
  extends: [HashSetClass, '<T>'],
})
export const HashMapClass = defineClass('java.util.HashMap<K, V>', 'A map in the order of its hash codes.', {
  implements: [[MapClass, '<K, V>'], ...copyable],
})
export const LinkedHashMapClass = defineClass('java.util.LinkedHashMap<K, V>', 'The map that `[:]` makes.', {
  extends: [HashMapClass, '<K, V>'],
})

export const ClosureClass = defineClass('groovy.lang.Closure<R>', 'A block of code as a value.', {
  implements: [RunnableClass, [CallableClass, '<R>'], ...copyable],
})

function definePrimitive(name: string, boxed: GroovyClass): GroovyClass {
  const type = defineClass(name, `The primitive form of ${boxed.simpleName}.`, { form: 'primitive' })
  type.boxed = boxed
  return type
}

export const Primitive = {
  boolean: definePrimitive('boolean', BooleanClass),
  char: definePrimitive('char', CharacterClass),
  byte: definePrimitive('byte', ByteClass),
  short: definePrimitive('short', ShortClass),
  int: definePrimitive('int', IntegerClass),
  long: definePrimitive('long', LongClass),
  float: definePrimitive('float', FloatClass),
  double: definePrimitive('double', DoubleClass),
  void: definePrimitive('void', defineClass('java.lang.Void', 'The result of a method that has none.')),
}

/** Holds the members of all arrays, which hide those that arrays borrow from List. */
export const AnyArrayClass = defineClass('groovy.lang.AnyArray<T>', 'An array, such as a `String[]`.', {
  isAbstract: true,
  implements: copyable,
})

export function arrayClassOf(componentType: GroovyClass, dimensions = 1): GroovyClass {
  if (dimensions === 0) return componentType
  const arrayClass = componentType.arrayClass((created) => {
    created.superclass = AnyArrayClass
    created.borrowsFrom = ListClass
  })
  return arrayClassOf(arrayClass, dimensions - 1)
}

/** Makes `items` itself a Java array. */
export function javaArray<T extends Value>(componentType: GroovyClass, items: T[]): T[] {
  return withClass(items, arrayClassOf(componentType))
}

export function classOf(value: Value): GroovyClass {
  switch (typeof value) {
    case 'string':
      return StringClass
    case 'number':
      return IntegerClass
    case 'boolean':
      return BooleanClass
    case 'bigint':
      return LongClass
    default:
      return value === null ? NullClass : ((value as Partial<GroovyObject>).groovyClass ?? ArrayListClass)
  }
}

/** Groovy's `instanceof`, where a primitive type stands for its boxed class. */
export function isInstance(value: Value, type: GroovyClass): boolean {
  return value !== null && classOf(value).isSubtypeOf(type.boxed ?? type)
}
