/** The pages of one build as the editor knows them: from the last run where there is one, and else from the sources. */
import type { BuildFacts } from '../../build/facts'
import { flagOf, typedValueOf } from '../../texts/front-matter/naming'
import { templateNameOf, type TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { usualTargetOf } from '../model/targets'
import type { Ingredients, PageProblem, PageReports } from './reports'

export interface ListedPage {
  readonly target: string
  /** Its text or page, or for a model its template. */
  readonly source: string | undefined
  readonly title: string | undefined
  readonly isDraft: boolean
  readonly ingredients: Ingredients
  /** Those of its render. */
  readonly problems: readonly PageProblem[]
}

/** @param build `undefined` before the script has run */
export function pagesOf(site: Site, build: BuildFacts | undefined, reports: PageReports | undefined): ListedPage[] {
  const { index } = site
  const rendered = build && reports?.pages.get(build.name)
  const guess = guessingIngredients(site)
  // A redirect has neither a source nor a template, and only its render tells of it.
  const redirects = [...(rendered ?? [])].flatMap(([target, { template }]) =>
    template ? [] : [[target, undefined] as const],
  )
  return Array.from(new Map([...redirects, ...sourcesByTarget(site, build)]), ([target, source]) => {
    const report = rendered?.get(target)
    const text = index.texts.byPath.get(source ?? '')
    const template = text ? index.names.template.get(templateNameOf(text)) : source
    return {
      target,
      source: source ?? report?.template,
      title: (text && typedValueOf(text.frontMatter.entries, 'title')) ?? report?.title,
      isDraft: text !== undefined && isDraft(text),
      ingredients: (report && reports?.ingredients[report.ingredients]) ?? guess(template),
      problems: report?.problems ?? [],
    }
  })
}

function sourcesByTarget({ index, targets }: Site, build: BuildFacts | undefined): Map<string, string | undefined> {
  const all = [...(build?.targets ?? targets.all)]
  const sources = new Map(all.filter(([, source]) => source === undefined || index.documentAt(source)))
  const published = new Set(sources.values())
  // A build leaves drafts out, but the preview shows them.
  for (const [path, text] of index.texts.byPath) {
    if (published.has(path) || !isDraft(text) || templateNameOf(text) === '') continue
    const target = usualTargetOf(text, build?.hasPrettyUrls ?? targets.arePretty)
    if (target !== undefined && !sources.has(target)) sources.set(target, path)
  }
  return sources
}

function isDraft({ frontMatter }: TextDocument): boolean {
  return flagOf(frontMatter.entries, 'draft') === true
}

/** For a page that has not been rendered: its template, and all that this calls by name. */
function guessingIngredients(site: Site): (template: string | undefined) => Ingredients {
  const known = new Map<string | undefined, Ingredients>()
  return (template) => {
    const document = site.index.code.get(template ?? '')
    const ingredients = known.get(template) ?? {
      paths: document ? Array.from(site.reachedFrom(document), ({ file }) => file.path) : [],
      hasFrontMatterOfOthers: false,
    }
    known.set(template, ingredients)
    return ingredients
  }
}
