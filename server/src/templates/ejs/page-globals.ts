/**
 * What a page does to JavaScript's globals lasts for that page: all its templates see it, and then it is undone. A
 * context of V8 for each page would take longer than the page.
 */
import { currentHost, type Activity } from '../../groovy/runtime/host'
import { Loan, standardNames } from '../../source/global-changes'
import { standIns } from './late-code'

/** The globals whose results follow from their arguments. */
const PURE_GLOBALS = new RegExp(
  `^(?:${[
    'undefined|NaN|Infinity|Object|Array|String|Number|Boolean|BigInt|Symbol|RegExp|Math|JSON|Intl|Reflect|Proxy',
    '(?:Weak)?(?:Map|Set)|\\w*Error|\\w+Array|ArrayBuffer|DataView|Buffer|Iterator|URL|URLSearchParams|Text(?:En|De)coder',
    'parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|(?:un)?escape|atob|btoa|structuredClone|console',
  ].join('|')})$`,
)
const IMPURE_MEMBERS = ['random', 'DateTimeFormat']
/** A literal leads to their prototypes without naming them. */
const OF_LITERALS = ['Object', 'Array', 'String', 'Number', 'Function']

/** What one template may do to the globals, by the names in its code. */
export class GlobalsInUse {
  /** False where it names a global that is not known to be pure. */
  readonly isRepeatable: boolean
  private readonly globalNames: readonly string[]

  constructor(private readonly names: ReadonlySet<string>) {
    const named = [...names].filter((name) => standardNames().has(name))
    this.isRepeatable =
      named.every((name) => PURE_GLOBALS.test(name)) && !IMPURE_MEMBERS.some((name) => names.has(name))
    this.globalNames = ['prototype', '__proto__', 'getPrototypeOf'].some((name) => names.has(name))
      ? [...named, ...OF_LITERALS]
      : named
  }

  /** Call it before each run of the template. */
  lend(): void {
    const loan = loanOf(currentHost().activity)
    for (const name of this.globalNames) {
      if (!loan.rememberGlobal(name)) continue
      const value: unknown = /^[A-Z]/.test(name) && Reflect.get(globalThis, name)
      if (value instanceof Object) for (const object of [value, Reflect.get(value, 'prototype')]) loan.remember(object)
      if (name in standIns()) Reflect.defineProperty(globalThis, name, { value: standIns()[name], writable: true })
    }
    if (this.names.has('env')) loan.remember(process.env)
  }
}

const loans = new WeakMap<Activity, Loan>()

function loanOf(activity: Activity): Loan {
  const known = loans.get(activity)
  if (known) return known
  const loan = new Loan()
  loans.set(activity, loan)
  activity.endings = [...(activity.endings ?? []), () => loan.end()]
  return loan
}
