/**
 * The quick fixes for the warnings of a run. The engine only says what is wrong, and these go by its code and place.
 */
import { draftMarkOf } from '../../site/sources/habits'
import { nameOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import type { Problem } from '../../source/problem'
import { nearNames } from '../../source/suggestions'
import { typedValueOf } from '../../texts/front-matter/naming'
import type { Fix } from '../edits'
import { isTyped, type TextDocument } from '../index/text-index'
import type { Site } from '../model/site'
import { addingEntry, removingEntry, replacingEntry } from './front-matter-edits'
import { FIRST_TEMPLATE } from './new-text'

const MAX_TEMPLATES = 3

/** @param today as `2024-03-09` */
export function fixesOfRun(site: Site, problem: Problem, today: string): Fix[] {
  const { code, place, message } = problem
  const text = site.index.texts.byPath.get(place.file.path)
  if (code === 'bare-permalink') return endingsOfPermalink(problem)
  if (['unknown-folder', 'invalid-permalink', 'unknown-template'].includes(code)) return respelling(problem)
  if (code === 'ignored-file') return movingToAssets(site, place.file.path)
  if (!text) return []
  if (code === 'layout-key') return namingTemplate(site, text)
  if (code === 'unopened-front-matter') {
    return [{ title: "Add the opening '---'", edits: [{ place: text.file.at(), text: '---\n' }] }]
  }
  if (code === 'published-draft') {
    const mark = draftMarkOf(text.file, text.ownFrontMatter.entries)
    const replaces = mark && !text.ownFrontMatter.entries.has('draft')
    const edit = replaces ? replacingEntry(text, mark, 'draft', 'true') : addingEntry(text, 'draft', 'true')
    const publishing = mark
      ? [{ title: `Remove '${mark.key}', to publish it`, edits: [removingEntry(text, mark)] }]
      : []
    return [{ title: 'Make it a draft', edits: [edit] }, ...publishing]
  }
  const template = text.ownFrontMatter.entries.get('template')
  if (code === 'foreign-template' && template)
    return [{ title: "Remove 'template'", edits: [removingEntry(text, template)] }]
  const lacking = code === 'text-warning' ? /^This text has no '([^']+)'/.exec(message)?.[1] : undefined
  if (lacking === undefined) return []
  const title = lacking === 'date' ? 'Date it today' : `Add the key '${lacking}'`
  return [{ title, edits: [addingEntry(text, lacking, lacking === 'date' ? today : '')] }]
}

/** The problem's place is the value, or in the script the key before it. */
function endingsOfPermalink({ place: { file, span } }: Problem): Fix[] {
  const inQuotes = /^(?:permalink\s*=\s*)?(["']).*?(?=\1)/.exec(file.text.slice(span.start, span.start + 500))?.[0]
  if (inQuotes === undefined && file.textOf(span) === 'permalink') return []
  const end = inQuotes === undefined ? span.end : span.start + inQuotes.length
  return ['/', '.html'].map((text) => ({
    title: `End it in '${text}'`,
    edits: [{ place: file.at({ start: end, end }), text }],
  }))
}

/** Of a message that quotes a word of its line, and then what is meant by it. */
function respelling({ place: { file, span }, message }: Problem): Fix[] {
  const [, typed, meant] = /^[^']*'([^']+)'.* Did you mean '([^']+)'\?$/m.exec(message) ?? []
  const rest = file.textOf({ start: span.start, end: file.lineAround(span.start).end })
  if (typed === undefined || span.end === 0 || !rest.includes(typed)) return []
  const start = span.start + rest.lastIndexOf(typed)
  return [
    { title: `Change to '${meant}'`, edits: [{ place: file.at({ start, end: start + typed.length }), text: meant }] },
  ]
}

function movingToAssets({ index }: Site, from: string): Fix[] {
  const to = resolvePath(index.root, `assets/${nameOf(from)}`)
  const isData = pathBelow(resolvePath(index.root, 'data'), from) !== undefined
  return isData && !index.kindOf(to)
    ? [{ title: "Move it to 'assets', to publish it", edits: [], moves: { from, to } }]
    : []
}

function namingTemplate({ index }: Site, text: TextDocument): Fix[] {
  const { entries } = text.frontMatter
  const layout = withoutExtension(nameOf(typedValueOf(entries, 'layout') ?? ''))
  const entry = entries.get('layout')
  if (!entry || !isTyped(entry)) return []
  const names = [...index.names.template.keys()]
  const same = names.filter((name) => withoutExtension(name) === layout)
  const fixes = [...new Set([...same, ...nearNames(`${layout}.gsp`, names), ...names])]
    .slice(0, MAX_TEMPLATES)
    .map((name): Fix => ({
      title: `Use the template '${name}'`,
      edits: [replacingEntry(text, entry, 'template', name)],
    }))
  if (same.length > 0) return fixes
  const name = `${layout}.gsp`
  const creates = { path: resolvePath(index.root, `templates/${name}`), text: FIRST_TEMPLATE }
  return [
    ...fixes,
    { title: `Create and use the template '${name}'`, edits: [replacingEntry(text, entry, 'template', name)], creates },
  ]
}
