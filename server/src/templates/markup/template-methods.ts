/** The methods of BaseTemplate, as templates call them. */
import { escapeXml } from '../../groovy/library/xml/escaping'
import { nativeClosure, Closure } from '../../groovy/runtime/closure'
import { GroovyMap } from '../../groovy/runtime/collections'
import { abstractMethod, constructor, declare, method, property } from '../../groovy/runtime/declare'
import { javaStringOf, stringOf } from '../../groovy/runtime/display'
import { NullPointerException, raiseProblem } from '../../groovy/runtime/exceptions'
import type { Value } from '../../groovy/runtime/value'
import { StringWriter, type Writer } from '../../groovy/runtime/writer'
import { BaseTemplate, BaseTemplateClass } from './base-template'
import type { MarkupConfiguration } from './configuration'
import type { MarkupEngine } from './markup-engine'

declare(BaseTemplateClass, () => [
  constructor(
    'BaseTemplate(MarkupTemplateEngine engine, Map? model, Map? modelTypes, TemplateConfiguration configuration)',
    'What the constructor of a base class of your own passes its arguments on to.',
    (engine: MarkupEngine, model: GroovyMap | null, _modelTypes: Value, configuration: MarkupConfiguration) =>
      new BaseTemplate(engine, model ?? new GroovyMap(), configuration),
  ),
  abstractMethod('Object run()', 'The statements of the template.'),
  property('Map<String, Object> model', 'The variables of this template.', (self: BaseTemplate) => self.model),
  property('Writer out', 'Where the template is being written to.', (self: BaseTemplate) => self.out),
  method('Writer writeTo(Writer out)', 'Renders the template.', (self: BaseTemplate, out: Writer) => {
    self.writeTo(out)
    out.flush()
    return out
  }),
  method('String toString()', 'The rendered template.', (self: BaseTemplate) => {
    const out = new StringWriter()
    self.writeTo(out)
    return out.text
  }),

  method('Self yield(Object text)', 'Writes the text, escaped.', (self: BaseTemplate, text: Value) =>
    self.writeIndented(escapeXml(required(text, 'yield'))),
  ),
  method('Self yieldUnescaped(Object markup)', 'Writes the markup as it is.', (self: BaseTemplate, markup: Value) =>
    self.writeIndented(required(markup, 'yieldUnescaped')),
  ),
  method('Self comment(Object text)', 'Writes `<!--text-->`.', (self: BaseTemplate, text: Value) =>
    self.writeIndented(`<!--${required(text, 'comment')}-->`),
  ),
  method('void newLine()', 'Starts a new line.', (self: BaseTemplate) => self.newLine()),
  method('Self xmlDeclaration()', "Writes `<?xml version='1.0'?>` and a new line.", writeDeclaration),
  method('Self pi(Map instructions)', 'Writes a processing instruction for each entry.', writeInstructions),
  method(
    'String stringOf({ -> Object} block)',
    'What the block writes, as a string. `$a(…)` is short for it.',
    (self: BaseTemplate, block: Closure) => self.capture(() => block.call()),
  ),
  method(
    'Object tryEscape(Object value)',
    'A string escaped, and any other value as it is.',
    (self: BaseTemplate, value: Value) => self.tryEscape(value),
  ),
  method(
    'Object methodMissing(String name, Object arguments)',
    'Writes a tag, or the closure of that name in the model.',
    callUnknown,
  ),

  method(
    'Object include(Map what)',
    'Includes a file: `template: path`, `escaped: path` or `unescaped: path`.',
    include,
  ),
  method('void includeGroovy(String path)', 'Renders another template here, with the same model.', includeTemplate),
  method('void includeEscaped(String path)', 'Writes the text of a file, escaped.', includeEscaped),
  method('void includeUnescaped(String path)', 'Writes the text of a file as it is.', includeUnescaped),
  method(
    'Self layout(Map model, String path, boolean inheritsModel = false)',
    "Renders a layout with this model. With `true`, it also sees this template's.",
    (self: BaseTemplate, model: GroovyMap, path: string, inheritsModel = false) =>
      self.engine.templateAt(path).renderWithin(self, inheritsModel ? new GroovyMap([...self.model, ...model]) : model),
  ),
  method(
    'Self fragment(Map model, String source)',
    'Renders a template that is given as a string.',
    (self: BaseTemplate, model: GroovyMap, source: string) =>
      self.engine.templateFrom(source).renderWithin(self, model),
  ),
  method(
    'Closure contents({ -> Object} block)',
    'Wraps markup for a layout, which writes it by calling its name.',
    (_self: BaseTemplate, block: Closure) =>
      nativeClosure(
        block.parameterCount,
        (...args) => {
          block.apply(args)
          return ''
        },
        block.owner,
      ),
  ),
])

function required(value: Value, methodName: string): string {
  if (value !== null) return javaStringOf(value)
  const message = `'${methodName}' was given null. A name that the model does not have is null.`
  return raiseProblem(NullPointerException, 'exception', message)
}

function callUnknown(self: BaseTemplate, written: string, args: Value): Value {
  const list = Array.isArray(args) ? args : [args]
  // `':yield'()` writes the tag of a name that is a method too.
  const name = written.startsWith(':') ? written.slice(1) : written
  const ofModel = self.model.get(name)
  if (ofModel instanceof Closure) return self.writeIndented(required(ofModel.apply([...list]), `${name}()`))
  // The site's functions, such as `escape`, give their result instead of writing it.
  const ofSite = ofModel === undefined && name === written ? self.surroundings.shared.get(name) : undefined
  return ofSite instanceof Closure ? ofSite.apply([...list]) : self.writeTag(name, list)
}

function writeDeclaration(self: BaseTemplate): Value {
  const { declarationEncoding, newLineString } = self.configuration
  const encoding = declarationEncoding === null ? '' : self.attributesOf([['encoding', declarationEncoding]])
  return self.write(`<?xml ${self.attributesOf([['version', '1.0']]).trimStart()}${encoding}?>${newLineString}`)
}

function writeInstructions(self: BaseTemplate, instructions: GroovyMap): Value {
  for (const [target, content] of instructions) {
    const rest = content instanceof GroovyMap ? self.attributesOf(content) : ` ${required(content, 'pi')}`
    self.write(`<?${javaStringOf(target)}${rest}?>${self.configuration.newLineString}`)
  }
  return self
}

const INCLUDES = new Map([
  ['template', includeTemplate],
  ['escaped', includeEscaped],
  ['unescaped', includeUnescaped],
])

/** With any other attributes, `include` is a tag. */
function include(self: BaseTemplate, what: GroovyMap): Value {
  const [[kind, path] = [null, null]] = what
  const includeFile = what.size === 1 ? INCLUDES.get(stringOf(kind).toLowerCase()) : undefined
  if (!includeFile) return callUnknown(self, 'include', [what])
  includeFile(self, required(path, 'include'))
  return null
}

function includeTemplate(self: BaseTemplate, path: string): void {
  self.engine.templateAt(path).renderWithin(self, self.model)
}

function includeEscaped(self: BaseTemplate, path: string): void {
  self.writeIndented(escapeXml(self.engine.textAt(path)))
}

function includeUnescaped(self: BaseTemplate, path: string): void {
  self.writeIndented(self.engine.textAt(path))
}
