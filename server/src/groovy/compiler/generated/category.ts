import type { GroovyClass } from '../../runtime/groovy-class'
import type { Method } from '../../runtime/members'
import { parameter, type ClassAssembly } from '../class-assembly'

/** `@Category` gives each method the static form that `use` looks for, whose first argument becomes `this`. */
export function addCategoryMethods({ type }: ClassAssembly, extended: GroovyClass): void {
  const staticFormOf = (method: Method): Method => ({
    ...method,
    isStatic: true,
    parameters: [parameter('self', extended), ...method.parameters],
    implementation: (_category, self = null, ...args) => method.implementation?.(self, ...args),
  })
  type.addMethods(() =>
    [...type.methods.values()]
      .flat()
      .filter(({ isStatic }) => !isStatic)
      .map(staticFormOf),
  )
}
