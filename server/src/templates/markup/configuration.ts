import { LocaleClass } from '../../groovy/library/text/locale'
import { castTo } from '../../groovy/runtime/conversion'
import { constructor, declare, property, type Declaration } from '../../groovy/runtime/declare'
import { invoke } from '../../groovy/runtime/dispatch'
import { stringOf } from '../../groovy/runtime/display'
import { IllegalArgumentException, raiseProblem } from '../../groovy/runtime/exceptions'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { BaseTemplateClass } from './base-template'

export const ConfigurationClass = defineClass(
  'groovy.text.markup.TemplateConfiguration',
  'The options of markup templates.',
)

export class MarkupConfiguration implements GroovyObject {
  readonly groovyClass: GroovyClass = ConfigurationClass
  autoEscape = false
  autoIndent = false
  autoIndentString = '    '
  autoNewLine = false
  newLineString = '\n'
  useDoubleQuotes = false
  expandEmptyElements = false
  cacheTemplates = true
  declarationEncoding: string | null = null
  /** As it stands in the name of a localized template. */
  locale = 'en_US'
  baseTemplateClass: GroovyClass = BaseTemplateClass
}

type PlainOption = Exclude<keyof MarkupConfiguration, 'groovyClass' | 'locale' | 'baseTemplateClass'>

function option(type: string, name: PlainOption, documentation: string): Declaration {
  return property(
    `${type} ${name}`,
    documentation,
    (self: MarkupConfiguration) => self[name],
    (self: MarkupConfiguration, value: Value) => void Object.assign(self, { [name]: value }),
  )
}

declare(ConfigurationClass, () => [
  constructor(
    'TemplateConfiguration(TemplateConfiguration original = null)',
    'The default options, or a copy.',
    (original?: MarkupConfiguration) => Object.assign(new MarkupConfiguration(), original),
  ),
  option('boolean', 'autoEscape', 'Escapes the strings of the model when a template reads them.'),
  option('boolean', 'autoIndent', 'Indents after each new line, by the depth of the tags.'),
  option('String', 'autoIndentString', 'One level of indentation: four spaces at first.'),
  option('boolean', 'autoNewLine', 'Starts new lines where the bodies of tags do in the template.'),
  option('String', 'newLineString', 'What a new line is written as.'),
  option('boolean', 'useDoubleQuotes', 'Puts attributes in double quotes instead of single ones.'),
  option('boolean', 'expandEmptyElements', 'Writes `<p></p>` instead of `<p/>`.'),
  option('boolean', 'cacheTemplates', 'Has no effect: a template is compiled once for each build.'),
  option('String?', 'declarationEncoding', 'The encoding that `xmlDeclaration()` names.'),
  property(
    'Object locale',
    "A Locale, or a string such as 'fr_FR'. With it, `a_fr_FR.tpl` is taken for `a.tpl`.",
    (self: MarkupConfiguration) => invoke(LocaleClass, 'forLanguageTag', [self.locale.replaceAll('_', '-')]),
    (self: MarkupConfiguration, locale: Value) => {
      self.locale = stringOf(typeof locale === 'string' ? locale : castTo(locale, LocaleClass)).replaceAll('-', '_')
    },
  ),
  property(
    'Class baseTemplateClass',
    'A class that extends BaseTemplate, whose methods every template can call.',
    (self: MarkupConfiguration) => self.baseTemplateClass,
    (self: MarkupConfiguration, type: GroovyClass) => {
      if (!type.isSubtypeOf(BaseTemplateClass)) {
        raiseProblem(IllegalArgumentException, 'invalid-option', `'${type.simpleName}' does not extend BaseTemplate.`)
      }
      self.baseTemplateClass = type
    },
  ),
])
