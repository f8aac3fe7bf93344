import type { Span } from '../../source/source-file'
import type { Finding } from '../edits'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import type { TextDocument } from '../index/text-index'
import { importFixes } from '../model/imports'
import type { Site } from '../model/site'
import { buildDeclarations } from './build-declarations'
import type { Check, Context, Details } from './check'
import { foreignTag } from './foreign-tag'
import { markupPitfall } from './markup-pitfall'
import { misspeltCall } from './misspelt-call'
import { misspeltFrontMatterKey } from './misspelt-front-matter-key'
import { misspeltModelKey } from './misspelt-model-key'
import { noText } from './no-text'
import { partCalls } from './part-calls'
import { strayEndTag } from './stray-end-tag'
import { strayTagEnd } from './stray-tag-end'
import { textEscape } from './text-escape'
import { unescapedFrontMatter } from './unescaped-front-matter'
import { unknownFile } from './unknown-file'
import { unknownFrontMatterKey } from './unknown-front-matter-key'
import { unknownKey } from './unknown-key'
import { unknownName } from './unknown-name'
import { unknownSetting } from './unknown-setting'
import { unusedFile } from './unused-file'
import { unusedKey } from './unused-key'

const CODE_CHECKS: readonly Check[] = [
  unknownName,
  unknownFile,
  noText,
  unknownFrontMatterKey,
  unknownKey,
  unusedKey,
  unusedFile,
  unescapedFrontMatter,
  unknownSetting,
  buildDeclarations,
  markupPitfall,
  misspeltCall,
  misspeltModelKey,
  strayTagEnd,
  strayEndTag,
  textEscape,
]
const TEXT_CHECKS: readonly Check<Context<TextDocument>>[] = [
  unknownFile,
  partCalls,
  foreignTag,
  misspeltFrontMatterKey,
]
const MAX_NEAR_FIXES = 3

/** All that is wrong with one file, as far as that shows without a run. */
export function findingsIn(site: Site, document: Document): Finding[] {
  const { file } = document
  const findings: Finding[] = []
  function contextFor<D extends Document>(check: Check<never>, own: D): Context<D> {
    function report(span: Span, message: string, { near = [], twin, fixes = [], ...rest }: Details = {}): void {
      const place = file.at(span)
      const places = twin ? [place, file.at(twin)] : [place]
      const respellings = near
        .slice(0, MAX_NEAR_FIXES)
        .map((text) => ({ title: `Change to '${text}'`, edits: places.map((each) => ({ place: each, text })) }))
      const hint = near.length > 0 ? ` Did you mean '${near[0]}'?` : ''
      const { code = check.code, severity = check.severity, notes } = rest
      findings.push({ code, severity, notes, place, message: message + hint, fixes: [...respellings, ...fixes] })
    }
    return { site, document: own, report }
  }

  if (document.role === 'text') {
    for (const check of TEXT_CHECKS) check.run(contextFor(check, document))
    return [...document.frontMatter.problems, ...findings]
  }
  // What the parser made of broken code is a guess, and no ground for more errors.
  if (document.parsed.problems.length > 0) return document.parsed.problems
  if (isForOtherTool(site, document)) return []
  const typed = site.typed(document)
  for (const check of CODE_CHECKS) check.run({ ...contextFor(check, document), typed })
  const mayGetImports = site.isRunByUsersCode(document) && site.codeMentions(/\bImportCustomizer\b/)
  const classProblems = typed.classProblems.filter(({ code }) => !mayGetImports || code !== 'unknown-class')
  const withImports = classProblems.map((problem) => ({
    ...problem,
    fixes: problem.code === 'unknown-class' ? importFixes(site, document, file.textOf(problem.place.span)) : [],
  }))
  return [...withImports, ...findings]
}

/** A script at the root that nothing of the site runs may be for real Groovy, with jars. */
function isForOtherTool(site: Site, document: CodeDocument): boolean {
  return site.isRunByUsersCode(document) && site.files.usersOf(document.file.path).size === 0
}
