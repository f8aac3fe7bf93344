import { declarationsOf } from './declarations'
import type { Type } from './type'

/** The type as Groovy would write it, with `Object` for what is unknown. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case 'unknown':
    case 'null':
      return 'Object'
    case 'variable':
      return type.name
    case 'static':
      return `Class<${type.of.simpleName}>`
    case 'closure':
      if (!type.parameters) return 'Closure'
      return `{ ${[type.parameters.map(describeType).join(', '), '->', describeType(type.result)].join(' ').trim()} }`
    case 'instance': {
      const shown = declarationsOf(type.of).typeParameters.length > 0 ? type.typeArguments.map(describeType) : []
      return shown.some((each) => each !== 'Object') ? `${type.of.simpleName}<${shown.join(', ')}>` : type.of.simpleName
    }
  }
}
