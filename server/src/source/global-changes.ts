/** Lets code change JavaScript's own objects for a while. */
import { lazy } from './lazy'

type Key = string | symbol
type Properties = Map<Key, PropertyDescriptor | undefined>

/** Before any code has been lent them. */
export const standardNames = lazy((): ReadonlySet<string> => new Set(Object.getOwnPropertyNames(globalThis)))

const open = new Set<Loan>()

/** How things stood before the code could change them. */
export class Loan {
  private readonly objects = new Map<object, Properties>()
  /** Those that the code has named. Any that it makes can be listed, as few of the standard ones can. */
  private readonly globals: Properties = new Map()
  private readonly listedNames = new Set(Object.keys(globalThis))

  constructor() {
    open.add(this)
  }

  /** Whether it is the first time. */
  rememberGlobal(name: string): boolean {
    if (this.globals.has(name)) return false
    this.globals.set(name, Reflect.getOwnPropertyDescriptor(globalThis, name))
    return true
  }

  remember(object: object | undefined): void {
    if (object && !this.objects.has(object)) this.objects.set(object, propertiesOf(object))
  }

  /** Undoes the changes. */
  end(): void {
    open.delete(this)
    for (const [name, before] of this.globals) restore(globalThis, name, before)
    for (const name of Object.keys(globalThis)) {
      if (!this.listedNames.has(name) && !standardNames().has(name)) restore(globalThis, name, undefined)
    }
    for (const [object, properties] of this.objects) {
      // Asciidoctor goes on adding Ruby's members, which start so, long after it is loaded.
      const keys = [...Reflect.ownKeys(object), ...properties.keys()].filter((key) => !String(key).startsWith('$'))
      for (const key of keys) restore(object, key, properties.get(key))
    }
  }

  /** The result takes what has changed since this call for how things have always been. */
  adoptChanges(): () => void {
    const names = Object.keys(globalThis)
    const earlier = new Map(Array.from(this.objects.keys(), (object) => [object, propertiesOf(object)]))
    return () => {
      for (const name of Object.keys(globalThis)) if (!names.includes(name)) this.listedNames.add(name)
      for (const [object, before] of earlier) {
        for (const [key, now] of propertiesOf(object)) {
          if (!isSame(now, before.get(key))) this.objects.get(object)?.set(key, now)
        }
      }
    }
  }
}

/** After code was stopped from outside, so that it could not end its own. */
export function endAllLoans(): void {
  for (const loan of [...open].reverse()) loan.end()
}

/** For the engine's own changes, such as those of a package that is loaded in the middle of a page. */
export function forGood<T>(change: () => T): T {
  const adoptions = Array.from(open, (loan) => loan.adoptChanges())
  const result = change()
  for (const adopt of adoptions) adopt()
  return result
}

function propertiesOf(object: object): Properties {
  return new Map(Reflect.ownKeys(object).map((key) => [key, Reflect.getOwnPropertyDescriptor(object, key)]))
}

function isSame(a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean {
  return a && b ? Object.is(a.value, b.value) && a.get === b.get : a === b
}

/** It leaves alone what is as it was, since V8 gives up optimizations when a built-in is defined anew. */
function restore(object: object, key: Key, before: PropertyDescriptor | undefined): void {
  if (isSame(Reflect.getOwnPropertyDescriptor(object, key), before)) return
  if (before) Reflect.defineProperty(object, key, before)
  else Reflect.deleteProperty(object, key)
}
