/** Hands what stands between the tags of GSP and EJS to the services that VS Code has for an HTML file. */
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { CompletionItem, Position, Range } from 'vscode-languageserver/node'
import { holds } from '../../analysis/features/occurrences'
import type { CodeDocument } from '../../analysis/index/code-document'
import type { Document } from '../../analysis/index/project-index'
import { lazy } from '../../source/lazy'
import { warningAt, type Problem } from '../../source/problem'
import { offsetAt, spanOf } from '../positions'
import { abbreviationsAt, EMMET_TRIGGERS } from './emmet'
import { Html } from './html'
import type { EmbeddedLanguage, Fault, Preferences } from './language'
import { joinRegions, regionsIn, type Region } from './regions'
import { Scripts } from './scripts'
import { Styles } from './styles'

const known = new WeakMap<CodeDocument, Embedded>()

/** `undefined` for a file that is neither GSP nor EJS. */
export function embeddedIn(document: Document): Embedded | undefined {
  if (document.role === 'text' || !document.hasTags) return undefined
  if (!known.has(document)) known.set(document, new Embedded(document))
  return known.get(document)
}

export class Embedded {
  readonly html: Html
  private readonly layout = lazy(() => regionsIn(this.template.html()))
  private readonly styles = lazy(() => this.stylesOf(this.regionsOf('css')))
  private readonly scripts = lazy(() => this.scriptsOf(this.regionsOf('javascript')))

  constructor(private readonly template: CodeDocument) {
    this.html = new Html(documentOf('html', template.html()), template.file.text)
  }

  /** Those that have more than attributes in this file. A service that is not needed is never loaded. */
  get languages(): EmbeddedLanguage[] {
    const [styles, scripts] = [this.blocksOf('css'), this.blocksOf('javascript')]
    return [
      this.html,
      ...(styles.length > 0 ? [this.stylesOf(styles)] : []),
      ...(scripts.length > 0 ? [this.scriptsOf(scripts)] : []),
    ]
  }

  /** `undefined` where the file has none. */
  get allStyles(): Styles | undefined {
    return this.regionsOf('css').length > 0 ? this.styles() : undefined
  }

  /** `undefined` inside code. */
  at(position: Position): EmbeddedLanguage | undefined {
    const offset = offsetAt(this.template.file, position)
    return this.template.isText({ start: offset, end: offset }) ? this.around(position) : undefined
  }

  /** Whether or not there is code at the position. */
  around(position: Position): EmbeddedLanguage {
    const language = this.regionAt(position)?.language
    if (language === 'css') return this.styles()
    return language === 'javascript' ? this.scripts() : this.html
  }

  /** Whether an element could start there. */
  isInContent(position: Position): boolean {
    const offset = offsetAt(this.template.file, position)
    if (this.regionAt(position)) return false
    const isAfterTag = offset === 0 || this.template.html()[offset - 1] === '>'
    return isAfterTag || this.layout().contents.some(({ start, end }) => start < offset && offset <= end)
  }

  /** @param trigger the character that has just been typed, if that is why they are asked for */
  completions(position: Position, trigger: string | undefined, preferences: Preferences): CompletionItem[] {
    const language = this.around(position)
    const own = !trigger || language.triggers.includes(trigger) ? language.completions(position, preferences) : []
    const document = this.abbreviatedAt(position)
    const isAbbreviated = document && (!trigger || EMMET_TRIGGERS.includes(trigger))
    return isAbbreviated ? [...own, ...abbreviationsAt(document, position, this.template.language, preferences)] : own
  }

  /** Code can make anything of a style sheet or a script, so only those without any are judged. */
  problems(preferences: Preferences): Problem[] {
    const { file, language } = this.template
    const wrapsOrEscapes = language === 'gsp' ? /<!--|<!\[CDATA|\\[^$]/ : /<!--|<!\[CDATA/
    const isAsWritten = (region: Region): boolean =>
      this.template.isText(region) && !wrapsOrEscapes.test(file.textOf(region))
    const { styles = true, scripts = true } = preferences.html?.validate ?? {}
    const sheets = styles ? this.blocksOf('css').filter(isAsWritten) : []
    const programs = scripts ? this.blocksOf('javascript').filter(isAsWritten) : []
    const problemsOf = (code: string, faults: readonly Fault[]): Problem[] =>
      faults.map(({ range, message }) => warningAt(file.at(spanOf(file, range)), code, message))
    return [
      ...sheets.flatMap((sheet) => problemsOf('inline-style', this.stylesOf([sheet]).faults(preferences))),
      ...programs.flatMap((program) => problemsOf('inline-script', this.scriptsOf([program]).faults())),
    ]
  }

  /** Whether the range has no code in it, so that an edit of it destroys none. */
  isPlain(range: Range): boolean {
    return this.template.isText(spanOf(this.template.file, range))
  }

  /** What Emmet reads, where it has a say: in HTML's text, and where a declaration of CSS can start. */
  private abbreviatedAt(position: Position): TextDocument | undefined {
    if (this.isInContent(position)) return documentOf('html', this.template.html())
    if (this.regionAt(position)?.language !== 'css') return undefined
    const { document } = this.styles()
    const before = document.getText().slice(0, document.offsetAt(position))
    const isInRule = before.lastIndexOf('{') > before.lastIndexOf('}')
    return isInRule && /[{;]\s*[^\s{;]+$/.test(before.slice(-200)) ? document : undefined
  }

  private regionAt(position: Position): Region | undefined {
    const offset = offsetAt(this.template.file, position)
    return this.layout().regions.find((region) => holds(region, offset))
  }

  private regionsOf(language: Region['language']): Region[] {
    return this.layout().regions.filter((region) => region.language === language)
  }

  private blocksOf(language: Region['language']): Region[] {
    const hasContent = ({ start, end }: Region): boolean => this.template.html().slice(start, end).trim() !== ''
    return this.regionsOf(language).filter((region) => !region.isAttribute && hasContent(region))
  }

  private stylesOf(regions: readonly Region[]): Styles {
    return new Styles(documentOf('css', joinRegions(this.template.html(), regions, '*{', '}')))
  }

  private scriptsOf(regions: readonly Region[]): Scripts {
    return new Scripts(documentOf('javascript', joinRegions(this.template.html(), regions, ';', ';', ';')), 'browser')
  }
}

export function documentOf(languageId: string, text: string): TextDocument {
  return TextDocument.create(`embedded.${languageId}`, languageId, 0, text)
}
