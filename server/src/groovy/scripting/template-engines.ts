/** GSP from Groovy. Groovy's three engines for it differ in their faults, so here they are one. */
import { currentLoader } from '../compiler/class-loader'
import { compileTemplate } from '../compiler/compile'
import { writableOf } from '../library/language/writables'
import { GroovyMap } from '../runtime/collections'
import { abstractMethod, constructor, declare, method } from '../runtime/declare'
import { defineClass } from '../runtime/registry'
import type { GroovyObject, Value } from '../runtime/value'
import type { Writer } from '../runtime/writer'
import { sourceFileOf } from './shell'

export const TemplateEngineClass = defineClass('groovy.text.TemplateEngine', 'Compiles templates.', {
  isAbstract: true,
})
export const TemplateClass = defineClass('groovy.text.Template', 'A compiled template.', { form: 'interface' })
const CompiledClass = defineClass('groovy.text.CompiledTemplate', 'A compiled template.', {
  implements: [TemplateClass],
})

interface Template extends GroovyObject {
  render(out: Writer, variables: GroovyMap): void
}

function templateOf(render: Template['render']): GroovyObject {
  const template: Template = { groovyClass: CompiledClass, render }
  return template
}

const MAKE = 'Writable make(Map? variables = [:])'
const MAKE_DOCUMENTATION = 'The template with those variables. `toString()` and `writeTo(out)` render it.'

declare(TemplateClass, () => [abstractMethod(MAKE, MAKE_DOCUMENTATION)])

declare(CompiledClass, () => [
  method(MAKE, MAKE_DOCUMENTATION, (self: Template, variables?: GroovyMap | null) =>
    writableOf((out) => self.render(out, variables ?? new GroovyMap())),
  ),
])

for (const name of ['SimpleTemplateEngine', 'GStringTemplateEngine', 'StreamingTemplateEngine']) {
  const groovyClass = defineClass(`groovy.text.${name}`, 'Compiles GSP.', { extends: TemplateEngineClass })
  declare(groovyClass, () => [
    constructor(`${name}(Object options = null)`, 'An engine.', () => ({ groovyClass })),
    method(
      'Template createTemplate(Object source)',
      'Compiles a string, File or Reader.',
      (_self: Value, source: Value) => createTemplate(source),
    ),
  ])
}

function createTemplate(source: Value): GroovyObject {
  const compiled = compileTemplate(sourceFileOf(source, 'Template1.gsp'), currentLoader())
  return templateOf((out, variables) => {
    // What the template assigns reaches the caller's map, as in Groovy, but its `out` must not replace the caller's.
    const outerOut = variables.get('out')
    try {
      compiled.renderTo(out, variables)
    } finally {
      if (outerOut === undefined) variables.delete('out')
      else variables.set('out', outerOut)
    }
  })
}
