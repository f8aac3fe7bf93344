/** Node takes its default locale from the machine as it starts, and a site must not depend on where it is built. */
import { lazy } from '../../source/lazy'

const LOCALE = 'en-US'

type Callable = (...args: unknown[]) => unknown

/** The names by which JavaScript reaches the default locale. */
export const USES_LOCALE = /^(?:Intl|localeCompare|toLocale\w+)$/

/** Makes all of JavaScript use one locale where the code names none. */
export const fixDefaultLocale = lazy(() => {
  if (new Intl.NumberFormat().resolvedOptions().locale === LOCALE) return
  for (const { prototype } of [String, Number, BigInt, Date]) {
    const names = Object.getOwnPropertyNames(prototype).filter((name) => USES_LOCALE.test(name))
    for (const name of names) supplyLocale(prototype, name, name === 'localeCompare' ? 1 : 0)
  }
  for (const name of Object.getOwnPropertyNames(Intl)) {
    if ('supportedLocalesOf' in Reflect.get(Intl, name)) supplyLocale(Intl, name, 0)
  }
})

function supplyLocale(holder: object, name: string, index: number): void {
  const withLocale = (args: unknown[]): unknown[] => Object.assign([...args], { [index]: args[index] ?? LOCALE })
  const replacement = new Proxy(Reflect.get(holder, name) as Callable, {
    apply: (original, self, args) => Reflect.apply(original, self, withLocale(args)),
    construct: (original, args) => Reflect.construct(original, withLocale(args)) as object,
  })
  Reflect.set(holder, name, replacement)
}
