/** Puts the output of parts where the HTML of a text has their marks. */
import { GroovyMap } from '../../groovy/runtime/collections'
import { asThrown } from '../../groovy/runtime/failure'
import { escapeHtml, unescapeHtml } from '../../source/html-escapes'
import { withoutExtension } from '../../source/paths'
import { errorAt } from '../../source/problem'
import type { Place, Span } from '../../source/source-file'
import { didYouMean } from '../../source/suggestions'
import type { TracedText } from '../../templates/tracing/origins'
import { currentTrace } from '../../templates/tracing/trace'
import { localUrlsIn } from '../../texts/html-urls'
import { faultOfCall, isLinkCall, partsNamed, type PartCall } from '../../texts/markdown/part-calls'
import { markedCallsIn } from '../../texts/markdown/part-marks'
import type { SiteHost } from '../running/site-host'
import type { TemplateSource } from '../sources/source'
import type { Text } from '../sources/text'
import type { PageRender } from './page-render'
import { spliced } from './spliced-text'
import type { TextLinks } from './text-links'

interface Surroundings {
  readonly host: SiteHost
  readonly page: PageRender
  readonly links: TextLinks
  /** False where the text's own page tells of its mistakes, so that a list or a feed that shows it is still made. */
  readonly reports: boolean
}

export class TextParts {
  constructor(
    private readonly text: Text,
    private readonly calls: readonly PartCall[],
    private readonly around: Surroundings,
  ) {}

  expand(html: TracedText, span: Span = { start: 0, end: html.text.length }): TracedText {
    const replacements = markedCallsIn(html.text, span).flatMap(({ start, end, number, body }) => {
      const call = this.calls.at(number)
      return call ? [{ start, end, ...this.outputOf(call, body && this.expand(html, body)) }] : []
    })
    return spliced(html, span, replacements)
  }

  private outputOf(call: PartCall, body: TracedText | undefined): TracedText {
    const { host, page, links } = this.around
    const { name, args } = call
    if (call.fault !== undefined) return this.refuse(call, 'unclosed-part', call.fault, body)
    const [path, other] = partsNamed(name, page.parts.keys())
    const part = page.parts.get(path)
    if (!part && isLinkCall(call)) return { text: links.referenceTo(String(args[0].value)), origins: [] }
    if (!part) {
      const hint = didYouMean(name, Array.from(page.parts.keys(), withoutExtension)) || " Add it to the folder 'parts'."
      return this.refuse(call, 'unknown-part', `There is no part '${name}'.${hint}`, body)
    }
    if (other)
      return this.refuse(
        call,
        'unknown-part',
        `The part '${name}' could be '${path}' or '${other}'. Add its extension.`,
        body,
      )
    host.noteUse(part.file.path)
    const fault = faultOfCall(call, part.file.text)
    return fault === undefined ? this.render(part, call, body) : this.refuse(call, 'unclosed-part', fault, body)
  }

  private render(part: TemplateSource, call: PartCall, body: TracedText | undefined): TracedText {
    const { page, links } = this.around
    const trace = currentTrace()
    if (body) trace?.remember(body)
    let text: string
    try {
      text = page.renderPart(part, bindingOf(call, body?.text), this.text)
    } catch (error) {
      throw asThrown(error).passThrough(this.placeOf(call.nameSpan))
    }
    // The other URLs of a part are its own, and right for the page already.
    const typed = localUrlsIn(text).flatMap((span) => {
      const written = text.slice(span.start, span.end)
      const argument = call.args.find(({ value }) => value === unescapeHtml(written))
      if (!argument) return []
      const origins = [{ start: 0, place: this.placeOf(argument.valueSpan) }]
      return [{ ...span, text: links.htmlOf(unescapeHtml(written)) ?? written, origins }]
    })
    const end = text.replace(/\r?\n$/, '').length
    return spliced(trace?.resultOf(text) ?? { text, origins: [] }, { start: 0, end }, typed)
  }

  /** The tag is shown as it was typed. */
  private refuse(call: PartCall, code: string, message: string, body: TracedText | undefined): TracedText {
    const { host, reports } = this.around
    if (reports) host.report(errorAt(this.placeOf(call.nameSpan), code, message))
    const { file, span } = this.placeOf(call.span)
    return { text: escapeHtml(file.textOf(span)) + (body?.text ?? ''), origins: [] }
  }

  private placeOf({ start, end }: Span): Place {
    const { bodyStart } = this.text
    return this.text.file.at({ start: bodyStart + start, end: bodyStart + end })
  }
}

function bindingOf({ args, isEmpty }: PartCall, body: string | undefined): GroovyMap {
  const binding = new GroovyMap()
  const alone = args.filter(({ key }) => key === undefined).map(({ value }) => value)
  if (alone.length > 0) binding.set('args', alone)
  if (body !== undefined || isEmpty) binding.set('body', body ?? '')
  for (const { key, value } of args) if (key !== undefined) binding.set(key, value)
  return binding
}
