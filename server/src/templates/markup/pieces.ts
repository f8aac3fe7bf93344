import { currentCallPlace } from '../../groovy/runtime/call-site'
import { Closure } from '../../groovy/runtime/closure'
import { GroovyMap } from '../../groovy/runtime/collections'
import type { Value } from '../../groovy/runtime/value'
import { BaseTemplate, renderingTemplateOf } from './base-template'
import type { MarkupEngine } from './markup-engine'

/**
 * Makes markup that was written outside any template callable from all of them. A markup template that calls it
 * gets it written in place, and any other caller gets it as a string.
 */
export function markupPiece(block: Closure, engine: MarkupEngine): Closure {
  return new Closure(null, null, block.shape, (piece, ...given): Value => {
    const args = given.filter((value) => value !== undefined)
    const writeIn = (template: BaseTemplate): string => {
      block.rehydrate(template.allVariables(), template, template).apply(args)
      return ''
    }
    const { thisObject } = piece
    const caller = thisObject instanceof BaseTemplate ? thisObject : renderingTemplateOf(currentCallPlace()?.file)
    if (caller) return writeIn(caller)
    const template = engine.templateFrom('').make(new GroovyMap())
    return template.capture(() => writeIn(template))
  })
}
