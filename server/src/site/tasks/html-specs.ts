/** What the factories for texts and models are told: which template and which target each one gets. */
import { constructor, declare, property } from '../../groovy/runtime/declare'
import type { GroovyClass } from '../../groovy/runtime/groovy-class'
import { defineClass } from '../../groovy/runtime/registry'
import type { GroovyObject, Value } from '../../groovy/runtime/value'
import { errorAt, warningAt, type Problem } from '../../source/problem'
import type { Place } from '../../source/source-file'
import { didYouMean, nearNames } from '../../source/suggestions'
import { typedValueOf } from '../../texts/front-matter/naming'
import { callPlace, currentSiteHost } from '../running/calls'
import { TemplateSource } from '../sources/source'
import type { Text } from '../sources/text'
import type { HtmlSpec } from './html-tasks'
import { textTarget } from './target-paths'

export const TextSpecClass = defineClass('com.jessebrault.ssg.html.TextToHtmlSpec', 'A text, its template and target.')
export const ModelSpecClass = defineClass(
  'com.jessebrault.ssg.html.ModelToHtmlSpec<T>',
  'A model, its template and target.',
)

export class TemplatedSpec implements GroovyObject, HtmlSpec {
  constructor(
    readonly groovyClass: GroovyClass,
    readonly subject: Value,
    readonly template: TemplateSource | Problem,
    readonly targetPath: string,
    readonly place: Place,
  ) {}
}

/** One for each text that names a template. */
export function specsOfTexts(
  texts: readonly Text[],
  templates: readonly TemplateSource[],
  isPretty: boolean,
): TemplatedSpec[] {
  const templatesByPath = new Map(templates.map((template) => [template.path, template]))
  return texts.flatMap((text) => {
    const { entries } = text.frontMatterIn()
    const name = typedValueOf(entries, 'template')
    if (!name) {
      warnOfMisspeltTemplateKey(text)
      return []
    }
    const template = templatesByPath.get(name) ?? unknownTemplate(name, text, templatesByPath.keys())
    const target = textTarget(text.path, entries, isPretty)
    const permalink = entries.get('permalink')
    const place = text.file.at(permalink?.valueSpan)
    if (typeof target === 'object') {
      const notes = permalink?.givenAt && [{ message: 'the permalink is at', place: permalink.givenAt }]
      currentSiteHost().report({ ...errorAt(place, 'invalid-permalink', target.fault), notes })
    }
    if (typeof target !== 'string') return []
    if (permalink && lacksType(permalink.text ?? '', target)) {
      const message =
        "This permalink has neither an extension nor a final '/', so it gives a file that web hosts may not show as a page."
      currentSiteHost().report(warningAt(permalink.givenAt ?? place, 'bare-permalink', message))
    }
    return new TemplatedSpec(TextSpecClass, text, template, target, place)
  })
}

/** Hosts read a few files without an extension, such as `CNAME` and `_redirects`. */
function lacksType(permalink: string, target: string): boolean {
  return permalink !== '' && !/\.[a-z][a-z\d]*$/i.test(target) && !/^(?:[A-Z]+|_\w+|\.well-known\/.*)$/.test(target)
}

function unknownTemplate(name: string, text: Text, known: Iterable<string>): Problem {
  const hint = didYouMean(name, known) || " Add it to the folder 'templates'."
  const message = `There is no template '${name}'.${hint}`
  return errorAt(text.frontMatter.placeOf('template'), 'unknown-template', message)
}

function warnOfMisspeltTemplateKey({ frontMatter, file }: Text): void {
  const key = frontMatter.keys.find((typed) => typed !== 'template' && nearNames(typed, ['template']).length > 0)
  if (key === undefined) return
  const message = `This text names no template, so it gets no page. Write 'template', not '${key}'.`
  currentSiteHost().report(warningAt(file.at(frontMatter.entryOf(key)?.keySpan), 'misspelt-template-key', message))
}

function declareSpec(specClass: GroovyClass, subject: string): void {
  declare(specClass, () => [
    constructor(
      `${specClass.simpleName}(${subject}, Template template, String path)`,
      'Renders it with the template to a path below the output folder.',
      (value: Value, template: TemplateSource, path: string) =>
        new TemplatedSpec(specClass, value, template, path, callPlace()),
    ),
    property(subject, 'What is rendered.', (self: TemplatedSpec) => self.subject),
    property('Template? template', 'What it is rendered with.', ({ template }: TemplatedSpec) =>
      template instanceof TemplateSource ? template : null,
    ),
    property('String path', 'The path of the page in the output.', (self: TemplatedSpec) => self.targetPath),
  ])
}

declareSpec(TextSpecClass, 'Text text')
declareSpec(ModelSpecClass, 'Model<T> model')
