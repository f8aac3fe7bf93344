import { posix } from 'node:path'
import { KEYWORDS } from '../../groovy/syntax/tokens'
import type { Reference } from '../../groovy/types/typed-program'
import { extensionOf, nameOf, parentOf, pathBelow, resolvePath, withoutExtension } from '../../source/paths'
import { partCallsIn, partsNamed } from '../../texts/markdown/part-calls'
import type { Change } from '../edits'
import type { CodeDocument } from '../index/code-document'
import type { Document } from '../index/project-index'
import { topOf } from '../index/text-index'
import { MEMBER_KEYS, OWN_FRONT_MATTER, readsKeyAsMember } from '../model/front-matter-keys'
import type { Site } from '../model/site'
import { MemberFamily } from './member-rename'
import { editsForMoves } from './moves'
import { allOccurrencesOf, type Occurrence } from './occurrences'

/** Its message is fit for users. */
export class CannotRename extends Error {}

export function checkRenamable(site: Site, occurrence: Occurrence, from: Document): void {
  const { kind, id, place, fileReference, member } = occurrence
  const name = place.file.textOf(place.span)
  const isSet = (): boolean => allOccurrencesOf(site, occurrence, from).some(({ isDefinition }) => isDefinition)
  if (kind === 'frontMatter' && OWN_FRONT_MATTER.has(id)) throw new CannotRename(`ssg itself reads the key '${id}'.`)
  if (kind === 'frontMatter' && isReadAsMember(site, id))
    throw new CannotRename(`'text.${id}' or a permalink reads this key.`)
  if (kind === 'binding' && name === 'body' && isGivenBody(site, id)) {
    throw new CannotRename("'body' is the name under which a text passes what stands between its tags.")
  }
  if (kind === 'local' && name === 'it') {
    throw new CannotRename("'it' is Groovy's own name. Give the closure a parameter.")
  }
  const obstacle = member && new MemberFamily(site, member).obstacle
  if (obstacle) throw new CannotRename(obstacle)
  if (kind === 'key') {
    throw new CannotRename(`The uses of '${name}' cannot all be found, since Groovy's values need no types.`)
  }
  if (kind === 'file' && !fileReference) throw new CannotRename('Rename the source of this page, and its links follow.')
  if ((kind === 'global' || kind === 'model') && !isSet()) {
    throw new CannotRename(`No place was found that sets '${name}'.`)
  }
}

function isReadAsMember(site: Site, key: string): boolean {
  if (!MEMBER_KEYS.has(key)) return false
  const placeholder = { slug: /:slug/, date: /:(?:year|month|day)/ }[key]
  const permalinks = [...(site.index.texts.all.keys.get('permalink')?.entries.values() ?? [])]
  const reads = (document: CodeDocument): boolean =>
    site.typed(document).references.some((each) => each.name === key && readsKeyAsMember(each))
  return permalinks.some(({ text = '' }) => placeholder?.test(text)) || [...site.index.code.values()].some(reads)
}

/** @param id that of the key `body` of a part */
function isGivenBody(site: Site, id: string): boolean {
  const part = site.index.code.get(id.slice(0, -' body'.length))
  return part !== undefined && site.files.callsInTextsOf(part).some(({ call }) => call.closing)
}

export function rename(site: Site, occurrence: Occurrence, from: Document, newName: string): Change {
  checkRenamable(site, occurrence, from)
  const { kind, id, place, definitions } = occurrence
  const oldName = place.file.textOf(place.span)
  if (kind === 'file') return renameFile(site, id, occurrence.fileReference?.name ?? oldName, newName)
  const isName = kind === 'build' ? /^[^'"\\$\n]+$/.test(newName) : /^[\p{L}_][\p{L}\p{N}_]*$/u.test(newName)
  if (!isName || (kind !== 'frontMatter' && kind !== 'build' && KEYWORDS.includes(newName))) {
    throw new CannotRename(`'${newName}' cannot be used as a name here.`)
  }
  if (occurrence.member) {
    const family = new MemberFamily(site, occurrence.member)
    const conflict = newName === oldName ? undefined : family.conflictOver(newName)
    if (conflict) throw new CannotRename(conflict)
    return { edits: family.edits(newName) }
  }
  const all = allOccurrencesOf(site, occurrence, from)
  if (kind === 'local' && from.role !== 'text' && newName !== oldName && isTaken(site, from, all, newName)) {
    throw new CannotRename(`'${newName}' has a meaning here already.`)
  }
  const edits = all.map((each) => ({ place: each.place, text: spelling(site, each, newName) }))
  const path = definitions?.[0]?.file.path ?? ''
  const isClassFile = kind === 'class' && nameOf(path) === `${oldName}.groovy`
  return isClassFile
    ? { edits, moves: { from: path, to: resolvePath(parentOf(path), `${newName}.groovy`) } }
    : { edits }
}

/** In JavaScript `{ title }` is a key and a variable at once, and only one of them is renamed. */
function spelling(site: Site, { place: { file, span }, isDefinition, kind }: Occurrence, newName: string): string {
  const document = site.index.code.get(file.path)
  if (!document?.parsed.shorthands?.has(span.start)) return newName
  const isInPattern = !document.nodesAt(span.start).some((node) => node.kind === 'entry' && node.start === span.start)
  const isKey = kind === 'frontMatter' || kind === 'global' || (kind === 'binding' && (isDefinition || isInPattern))
  return isKey ? `${newName}: ${file.textOf(span)}` : `${file.textOf(span)}: ${newName}`
}

/** Whether the name has a meaning where the local is used, which the local would then hide or take on. */
function isTaken(site: Site, document: CodeDocument, uses: readonly Occurrence[], name: string): boolean {
  const typed = site.typed(document)
  const isLocalAt = ({ place }: Occurrence): boolean =>
    typed.scopeAt(place.span.end).locals.some((local) => local.name === name)
  const seesRenamed = ({ span }: Reference): boolean =>
    typed.scopeAt(span.end).locals.some((local) => uses.some(({ place }) => place.span.start === local.span.start))
  return (
    uses.some(isLocalAt) || typed.references.some((each) => each.name === name && !each.receiver && seesRenamed(each))
  )
}

function renameFile(site: Site, path: string, oldName: string, newName: string): Change {
  const extension = extensionOf(oldName) === extensionOf(path) ? '' : path.slice(withoutExtension(path).length)
  const written = posix.normalize(oldName + extension).replace(/^(?:\.\.?\/|\/)+/, '')
  const folder =
    path.endsWith(`/${written}`) && !oldName.startsWith('..') ? path.slice(0, -written.length - 1) : undefined
  const to = resolvePath(folder ?? parentOf(path), (folder ? newName.replace(/^\//, '') : nameOf(newName)) + extension)
  if (!pathBelow(folder ?? site.index.root, to) || newName.includes('\\')) {
    throw new CannotRename(`'${newName}' cannot be used as a name here.`)
  }
  const part = site.index.code.get(path)
  if (part && site.files.callsInTextsOf(part).length > 0) {
    const stem = withoutExtension(pathBelow(topOf(part), to) ?? '')
    const [other] = partsNamed(stem, site.index.names.part.keys()).filter((name) => name !== part.name)
    if (other) throw new CannotRename(`A text could not tell this part from '${other}'.`)
    if (partCallsIn(`{{< ${stem} >}}`).at(0)?.name !== stem) throw new CannotRename(`A text could not call '${stem}'.`)
  }
  if (site.index.kindOf(to)) throw new CannotRename(`There is a file '${site.shown(to)}' already.`)
  return { edits: editsForMoves(site, [{ from: path, to }]), moves: { from: path, to } }
}
