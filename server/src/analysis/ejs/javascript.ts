/**
 * What the site's values have in JavaScript, beside what they have in Groovy. These are the members through which the
 * site's types pass. The editor asks TypeScript's service for the rest of the standard library.
 */
import {
  BooleanClass,
  CharSequenceClass,
  IterableClass,
  MapClass,
  NumberClass,
} from '../../groovy/runtime/core-classes'
import { abstractMethod, declare, property } from '../../groovy/runtime/declare'
import { GroovyClass } from '../../groovy/runtime/groovy-class'
import { guessed, instanceOf, UNKNOWN, type Type } from '../../groovy/types/type'
import type { ForeignLanguage } from '../../groovy/types/typed-program'
import { lazy } from '../../source/lazy'

const ARRAY = {
  'void forEach({T, Integer -> void} action)': 'Calls the function for each element.',
  'List<R> map({T, Integer -> R} transform)': 'What the function gives for each element.',
  'List<R> flatMap({T, Integer -> List<R>} transform)': 'All elements of the arrays that the function gives.',
  'List<T> filter({T, Integer -> Object} test)': 'The elements that pass.',
  'T find({T, Integer -> Object} test)': 'The first element that passes.',
  'T findLast({T, Integer -> Object} test)': 'The last element that passes.',
  'int findIndex({T, Integer -> Object} test)': 'The index of the first element that passes, or -1.',
  'boolean some({T, Integer -> Object} test)': 'Whether any element passes.',
  'boolean every({T, Integer -> Object} test)': 'Whether all elements pass.',
  'Object reduce({Object, T -> Object} combine, Object initial = null)': 'Folds the elements into one value.',
  'List<T> sort({T, T -> Object} compare = null)': 'Sorts. A list of the site gives a copy.',
  'List<T> toSorted({T, T -> Object} compare = null)': 'A sorted copy.',
  'List<T> reverse()': 'Reverses. A list of the site gives a copy.',
  'List<T> toReversed()': 'A reversed copy.',
  'List<T> slice(int start = 0, int end = length)': 'The part from `start` to just before `end`.',
  'List concat(Object... others)': 'A copy with more elements.',
  'T at(int index)': 'An element; from the end if negative.',
  'boolean includes(Object element)': 'Whether it has the element.',
  'int indexOf(Object element)': 'The first index of the element, or -1.',
  "String join(String separator = ',')": 'The elements as text.',
  'int push(Object... elements)': 'Adds at the end.',
}

const STRING = {
  'String toUpperCase()': 'In capitals.',
  'String toLowerCase()': 'In small letters.',
  'String trim()': 'Without white space at its ends.',
  'String slice(int start, int end = length)': 'The part from `start` to just before `end`.',
  'String replace(Object pattern, Object replacement)': 'With the first match replaced.',
  'String replaceAll(Object pattern, Object replacement)': 'With every match replaced.',
  'List<String> split(Object separator, int limit = all)': 'The pieces between the separators.',
  'boolean includes(String text)': 'Whether it holds the text.',
  'boolean startsWith(String text)': 'Whether it starts with the text.',
  'boolean endsWith(String text)': 'Whether it ends with the text.',
  'int indexOf(String text)': 'Where the text first stands, or -1.',
  "String padStart(int width, String padding = ' ')": 'Filled up at its start.',
  'String repeat(int count)': 'So many times.',
  'int localeCompare(String other)': 'For sorting.',
}

const NUMBER = { 'String toFixed(int digits = 0)': 'With so many decimals.' }

/** Such a class only describes, so it is in no registry and no code can name it. */
function view(name: string, methods: Record<string, string>, hasLength = true): () => GroovyClass {
  return lazy(() => {
    const type = new GroovyClass(`java.lang.${name}`, 'interface')
    Object.assign(type, { isBuiltIn: true, typeParameters: ['T'] })
    declare(type, () => [
      ...(hasLength ? [property('int length', 'Its size.', () => null)] : []),
      ...Object.entries(methods).map(([signature, documentation]) => abstractMethod(signature, documentation)),
    ])
    return type
  })
}

const VIEWS: readonly [GroovyClass, () => GroovyClass][] = [
  [CharSequenceClass, view('String', STRING)],
  [IterableClass, view('Array', ARRAY)],
  [NumberClass, view('Number', NUMBER, false)],
  [BooleanClass, view('Boolean', {}, false)],
]

const OBJECT = {
  'List<String> keys(Object object)': 'The keys of an object.',
  'List<V> values(Map<K, V> object)': 'The values of an object.',
  'List<Tuple2<K, V>> entries(Map<K, V> object)': 'A key and a value for each entry of an object.',
  'Object fromEntries(Object entries)': 'An object of pairs of key and value.',
}

const objectView = view('ObjectConstructor', OBJECT, false)

/** A new context has those of the language, and none of Node's. */
const standardNames = lazy(() => {
  const { runInNewContext } = require('node:vm') as typeof import('node:vm')
  const names = runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[]
  return [...names].filter((name) => name !== 'undefined')
})

const GLOBALS = new Set(['undefined', 'arguments', 'include', 'locals', 'escapeFn', '__append'])

export function javaScriptWith(ownNames: ReadonlySet<string>): ForeignLanguage {
  return {
    isGlobal: (name) => ownNames.has(name) || GLOBALS.has(name) || name in globalThis,
    get globalNames() {
      return standardNames()
    },
    typeOfGlobal: (name) => (name === 'Object' && !ownNames.has(name) ? guessed(instanceOf(objectView())) : UNKNOWN),
    viewOf(type: Type) {
      if (type.kind !== 'instance' || type.of.isSubtypeOf(MapClass)) return undefined
      return VIEWS.find(
        ([ancestor]) => type.of.isSubtypeOf(ancestor) || (ancestor === IterableClass && type.of.componentType),
      )?.[1]()
    },
  }
}
