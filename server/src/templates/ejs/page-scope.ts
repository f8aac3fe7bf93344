/**
 * What JavaScript would make global stays in its page: all templates of the page see it, and nothing else does. The
 * engine shares its own globals with them, since a context of V8 for each page would take longer than the page.
 */
import { currentHost, type Errand } from '../../groovy/runtime/host'
import { standIns } from './late-code'
import type { EjsProgram } from './program'

type Variables = Record<string, unknown>

/** The globals whose results follow from their arguments. A template that names any other is rendered in every build. */
const PURE_GLOBALS = new RegExp(
  `^(?:${[
    'undefined|NaN|Infinity|Object|Array|String|Number|Boolean|BigInt|Symbol|RegExp|Math|JSON|Intl|Reflect|Proxy',
    '(?:Weak)?(?:Map|Set)|\\w*Error|\\w+Array|ArrayBuffer|DataView|Buffer|Iterator|URL|URLSearchParams|Text(?:En|De)coder',
    'parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|(?:un)?escape|atob|btoa|structuredClone|console',
  ].join('|')})$`,
)

export function isRepeatable({ names, changesBuiltIns }: EjsProgram): boolean {
  const isImpure = (name: string): boolean => Object.hasOwn(globalThis, name) && !PURE_GLOBALS.test(name)
  return !changesBuiltIns && !names.has('random') && ![...names].some(isImpure)
}

interface Page {
  readonly globals: Variables
  /** What stands for `globalThis`. */
  readonly self: Variables
}

const pages = new WeakMap<Errand, Page>()

/** For one run of a template: `scope` stands between its variables and the real globals, and `self` is its `this`. */
export function scopeFor(program: EjsProgram): { scope: object; self: object } {
  const { activity } = currentHost()
  const { globals, self } = pageOf(activity)
  if (program.changesBuiltIns) (activity.endings ??= []).push(restorerOf(program.names))
  if (program.assignedNames.size === 0) return { scope: globals, self }
  const scope = Object.create(globals) as Variables
  for (const name of program.assignedNames) {
    Object.defineProperty(scope, name, {
      get() {
        if (name in self || program.testedNames.has(name)) return self[name]
        throw new ReferenceError(`${name} is not defined`)
      },
      set: (value) => (globals[name] = value),
    })
  }
  return { scope, self }
}

function pageOf(errand: Errand): Page {
  const known = pages.get(errand)
  if (known) return known
  const globals = Object.assign(Object.create(null) as Variables, standIns())
  const self = new Proxy(globals, {
    has: (_globals, name) => name in globals || name in globalThis,
    get: (_globals, name): unknown => Reflect.get(name in globals ? globals : globalThis, name),
  })
  globals.globalThis = globals.global = self
  pages.set(errand, { globals, self })
  return { globals, self }
}

/** It undoes what code does to the built-in objects of these names and to their prototypes. */
function restorerOf(names: Iterable<string>): () => void {
  const builtIns = [...names, 'Object', 'Array', 'String']
    .filter((name) => Object.hasOwn(globalThis, name) && /^[A-Z]/.test(name))
    .map((name) => Reflect.get(globalThis, name) as { prototype?: object })
  const objects = builtIns
    .flatMap((each) => [each, each.prototype])
    .filter((each): each is object => each instanceof Object || each === Object.prototype)
  const before = new Map(
    objects.map((object) => [
      object,
      new Map(Reflect.ownKeys(object).map((key) => [key, Reflect.getOwnPropertyDescriptor(object, key)])),
    ]),
  )
  return () => {
    for (const [object, properties] of before) {
      for (const key of Reflect.ownKeys(object)) if (!properties.has(key)) Reflect.deleteProperty(object, key)
      for (const [key, property] of properties) if (property) Reflect.defineProperty(object, key, property)
    }
  }
}
