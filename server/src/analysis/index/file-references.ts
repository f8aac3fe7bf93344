/**
 * The strings in code that name other files of the site. It needs no types, so the callers of a file are found cheaply.
 */
import type { Call, Node, StringLiteral } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall, spanInsideQuotes, stringIn } from '../../groovy/types/literals'
import { usageOf } from '../../groovy/types/usage'
import type { Span } from '../../source/source-file'
import type { CodeDocument } from './code-document'

/**
 * `include` is that of EJS, `layout` any file that a markup template names, `link` a path in the output, and `mention`
 * any other string that looks like the name of a source.
 */
export type ReferenceKind = 'part' | 'text' | 'template' | 'page' | 'layout' | 'include' | 'link' | 'build' | 'mention'

export interface FileReference {
  readonly kind: ReferenceKind
  readonly name: string
  /** Without quotes. */
  readonly span: Span
  /** The subscript or the call; `undefined` in a text. */
  readonly node?: Node
}

export interface FileReferences {
  readonly all: readonly FileReference[]
  /** The kinds of which the code also computes names, so that it may use any file of them. */
  readonly computed: ReadonlySet<ReferenceKind>
}

const SOURCE_NAME = /^[^\n]{1,200}\.(?:gsp|ejs|groovy|g?tpl|md|markdown|adoc|asciidoc)$/i
export const INCLUDE_KEYS = ['template', 'escaped', 'unescaped']
const COLLECTIONS: Readonly<Record<string, ReferenceKind>> = { parts: 'part', texts: 'text' }

export function findFileReferences(document: CodeDocument): FileReferences {
  const { file, parsed } = document
  const all: FileReference[] = []
  const computed = new Set<ReferenceKind>()
  const understood = new Set<Node>()
  const redefined = redefinedNamesIn(document)

  function note(kind: ReferenceKind, name: Node | undefined, node: Node): void {
    if (name?.kind !== 'string') return void computed.add(kind)
    understood.add(name)
    all.push({ kind, name: name.value, span: spanInsideQuotes(file, name), node })
  }

  function noteLookUp(holder: Node, name: Node | undefined, node: Node): void {
    if (holder.kind !== 'identifier' || !Object.hasOwn(COLLECTIONS, holder.name) || redefined.has(holder.name)) return
    understood.add(holder)
    note(COLLECTIONS[holder.name], name, node)
  }

  walk(parsed.program, (node) => {
    if (node.kind === 'index') noteLookUp(node.target, node.index, node)
    else if (node.kind === 'call' && node.target && nameOfCall(node) === 'get') {
      noteLookUp(node.target, node.args[0], node)
    } else if (node.kind === 'call') for (const [kind, name] of namesGivenTo(node, document)) note(kind, name, node)
    else if (node.kind === 'identifier' && node.name === 'parts' && !understood.has(node) && !redefined.has('parts')) {
      computed.add('part')
    } else if (node.kind === 'string' && !understood.has(node) && isMention(node)) note('mention', node, node)
  })
  const isSwitch = document.role === 'loose' && !/\bparts\s*=(?!\s*(?:true|false)\b)|\bdef\s+parts\b/.test(file.text)
  if (redefined.has('parts') && !isSwitch && all.some(({ kind }) => kind === 'mention')) computed.add('part')
  return { all, computed }
}

function isMention({ value }: StringLiteral): boolean {
  return SOURCE_NAME.test(value)
}

/** `def parts = path.split('/')` has nothing to do with the site's parts. */
function redefinedNamesIn({ parsed: { program } }: CodeDocument): Set<string> {
  const names = new Set(usageOf(program).assignments.keys())
  walk(program, (node) => {
    if (node.kind === 'variable' || node.kind === 'parameter') names.add(node.name.text)
  })
  return names
}

function namesGivenTo(call: Call, { language, role }: CodeDocument): [ReferenceKind, Node | undefined][] {
  const name = nameOfCall(call) ?? ''
  const positional = call.args.filter(({ kind }) => kind !== 'entry')
  const named = (keys: readonly string[]): Node[] =>
    call.args.flatMap((entry) =>
      entry.kind === 'entry' && keys.includes(stringIn(entry.key) ?? '') ? [entry.value] : [],
    )
  if (call.target) {
    const isLink = call.target.kind === 'identifier' && call.target.name === 'urlBuilder'
    return isLink ? [['link', positional[0]]] : []
  }
  if (language === 'ejs') return name === 'include' ? [['include', positional[0]]] : []
  if (language === 'markup') {
    if (name === 'layout') {
      return [['layout', positional.find(({ kind }) => kind === 'string' || kind === 'interpolated')]]
    }
    // With any more arguments, it is a tag.
    if (name === 'include') return call.args.length === 1 ? named(INCLUDE_KEYS).map((path) => ['layout', path]) : []
    return /^include(?:Groovy|Escaped|Unescaped)$/.test(name) ? [['layout', positional[0]]] : []
  }
  if (role !== 'loose') return []
  if (name === 'page') return [['page', positional[0]]]
  const parents = /^(?:build|abstractBuild)$/.test(name) ? named(['extending']) : []
  return parents
    .flatMap((parent): readonly Node[] => (parent.kind === 'list' ? parent.items : [parent]))
    .map((each) => ['build', each])
}
