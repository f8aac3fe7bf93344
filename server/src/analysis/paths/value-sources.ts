/**
 * Where the value of an expression may come from. Keys and functions are matched by name alone, which finds too much
 * rather than too little: a string only counts as a link where it names a file of the site.
 */
import type { Call, NewExpression, Node } from '../../groovy/syntax/tree'
import { walk } from '../../groovy/syntax/walk'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import type { Reference } from '../../groovy/types/typed-program'
import type { CodeDocument } from '../index/code-document'
import type { Site } from '../model/site'
import { isAttribute } from '../model/tags'

export interface Code {
  readonly document: CodeDocument
  readonly node: Node
}

export interface Sources {
  readonly code: readonly Code[]
  /** The key of front matter, or of a data file, that it may be. */
  readonly frontMatterKey?: string
  readonly dataKey?: string
}

interface Caller {
  readonly document: CodeDocument
  readonly call: Call | NewExpression
}

/** Methods whose result is another string than any that they are given. */
const REWRITES = /^(?:join|replace\w*|split|tokenize|substring|format|sprintf)$/
const GIVES_ARGUMENT = /^(?:entries|values|of|valueOf|getOrDefault|plus|concat)$/
const ADDS = /^(?:add|addAll|put|putAll|push|leftShift)$/

export class ValueSources {
  /** What is assigned, passed or added under each name, and the methods of that name. */
  private readonly setters = new Map<string, Code[]>()
  private readonly callers = new Map<string, Caller[]>()
  private readonly references = new Map<Node, Reference>()

  constructor(private readonly site: Site) {
    for (const document of site.index.code.values()) {
      for (const reference of site.typed(document).references) this.references.set(reference.node, reference)
      walk(document.parsed.program, (node) => this.note(document, node))
    }
  }

  of({ document, node }: Code): Sources {
    const here = (...nodes: readonly (Node | undefined)[]): Code[] =>
      nodes.flatMap((each) => (each ? [{ document, node: each }] : []))
    const { name = '', resolution } = this.references.get(node) ?? {}
    if (resolution?.kind === 'key' && resolution.shape.subjects[0]?.kind === 'frontMatter') {
      return { code: [], frontMatterKey: name }
    }
    switch (node.kind) {
      case 'identifier': {
        if (node.name === '') return { code: here(unpackedAt(document, node)) }
        if (resolution?.kind !== 'local') return this.ofKey(node.name, [])
        const assigned = (this.setters.get(node.name) ?? []).filter((setter) => setter.document === document)
        const declared = document.nodesAt(resolution.local.span.start).find(declaresName)
        return { code: [...assigned.filter(({ node: value }) => !isPassed(document, value)), ...here(declared)] }
      }
      case 'property':
        return this.ofKey(stringIn(node.name) ?? '', here(node.target))
      case 'index':
        return this.ofKey(stringIn(node.index) ?? '', here(node.target))
      case 'call': {
        const isOfLibrary = resolution?.kind === 'member' && resolution.members[0].owner.isBuiltIn
        const own = isOfLibrary ? [] : (this.setters.get(nameOfCall(node) ?? '') ?? [])
        return { code: (own.length > 0 ? own : here(...passedOnBy(node))).flatMap(resultsOf) }
      }
      case 'variable': {
        const parent = document.parentOf(node)
        const whole = parent?.kind === 'forIn' ? parent.iterable : parent?.kind === 'tupleDeclaration' && parent.value
        return { code: here(node.value, whole || undefined) }
      }
      case 'parameter':
        return { code: [...here(node.defaultValue), ...this.argumentsFor(document, document.parentOf(node), node)] }
      case 'closure':
        // It has been reached as the declaration of its `it`.
        return { code: node.parameters ? [] : this.argumentsFor(document, node, undefined) }
      default:
        return { code: here(...partsOf(node)) }
    }
  }

  /** @param holders count where nothing sets the key, as for the `value` of an entry */
  private ofKey(name: string, holders: readonly Code[]): Sources {
    const setters = this.setters.get(name) ?? []
    return {
      code: setters.length > 0 && !/^(?:key|value)$/.test(name) ? setters : [...setters, ...holders],
      dataKey: name,
    }
  }

  private argumentsFor(document: CodeDocument, owner: Node | undefined, parameter: Node | undefined): Code[] {
    if (owner?.kind !== 'closure' && owner?.kind !== 'method') return []
    const parent = document.parentOf(owner)
    if (parent?.kind === 'call') return parent.target ? [{ document, node: parent.target }] : []
    const index = Math.max(0, (owner.parameters as readonly Node[] | undefined)?.indexOf(parameter as Node) ?? 0)
    const name = owner.kind === 'method' ? owner.name.text : parent && nameSetBy(parent)
    return (this.callers.get(name ?? '') ?? []).flatMap(({ document: caller, call }) => {
      const named = call.args.filter(({ kind }) => kind === 'entry')
      const groups = [
        ...(named.length > 0 ? [named] : []),
        ...call.args.flatMap((each) => (named.includes(each) ? [] : [[each]])),
      ]
      return (groups[index] ?? []).map((node) => ({ document: caller, node }))
    })
  }

  private note(document: CodeDocument, node: Node): void {
    const set = (name: string | undefined, ...values: readonly (Node | undefined)[]): void => {
      for (const value of values) if (name && value) addTo(this.setters, name, { document, node: value })
    }
    if (node.kind === 'method') set(node.name.text, node)
    else if (node.kind === 'new') addTo(this.callers, node.type.name.text, { document, call: node })
    else if (node.kind === 'binary' && node.operator === '<<') set(nameOf(node.left), node.right)
    else if (node.kind === 'variable') set(node.name.text, node.value?.kind === 'closure' ? node.value : undefined)
    else if (node.kind === 'assignment' || node.kind === 'field') set(nameSetBy(node), node.value)
    else if (node.kind === 'entry' && !isAttribute(this.site, document, node)) set(nameSetBy(node), node.value)
    if (node.kind !== 'call') return
    const name = nameOfCall(node) ?? ''
    addTo(this.callers, name, { document, call: node })
    if (node.target && ADDS.test(name)) set(nameOf(node.target), ...node.args)
    if (node.target || document.role !== 'loose' || document.isBuildScript) return
    // The keys that the sitemap makes of a call.
    if (node.args.length === 1) set(name, node.args[0])
    const [, link, ...more] = node.args.filter(({ kind }) => kind !== 'entry')
    set('link', link)
    set('args', ...more)
  }
}

function addTo<T>(map: Map<string, T[]>, key: string, item: T): void {
  if (!map.get(key)?.push(item)) map.set(key, [item])
}

/** A pattern of JavaScript takes apart a variable without a name, which is that of a loop or a function. */
function unpackedAt(document: CodeDocument, use: Node): Node | undefined {
  for (let node = document.parentOf(use); node; node = document.parentOf(node)) {
    if (node.kind === 'forIn') return node.variable
    if (node.kind === 'closure') return node.parameters?.find(({ name }) => name.text === '')
  }
  return undefined
}

function declaresName({ kind }: Node): boolean {
  return kind === 'variable' || kind === 'parameter' || kind === 'closure'
}

/** Whether it is the value of a key, which no local of the same name has anything to do with. */
function isPassed(document: CodeDocument, value: Node): boolean {
  return document.parentOf(value)?.kind === 'entry'
}

function nameOf(node: Node): string | undefined {
  if (node.kind === 'index') return stringIn(node.index) ?? nameOf(node.target)
  return node.kind === 'identifier' ? node.name : stringIn(node.kind === 'property' ? node.name : undefined)
}

function nameSetBy(node: Node): string | undefined {
  if (node.kind === 'variable' || node.kind === 'field') return node.name.text
  if (node.kind === 'assignment') return nameOf(node.target)
  return node.kind === 'entry' ? stringIn(node.key) : undefined
}

/** For a call of the library: its receiver, its closures, and what a function such as `escape` is given. */
function passedOnBy(call: Call): (Node | undefined)[] {
  const name = nameOfCall(call) ?? ''
  const givesAny = !call.target || GIVES_ARGUMENT.test(name)
  return REWRITES.test(name) ? [] : [call.target, ...call.args.filter(({ kind }) => givesAny || kind === 'closure')]
}

/** What a function gives. Anything else is its own result. */
function resultsOf(code: Code): Code[] {
  const { document, node } = code
  if (node.kind !== 'closure' && node.kind !== 'method') return [code]
  const results: (Node | undefined)[] = [node.kind === 'closure' ? node.statements.at(-1) : node.body]
  walk(node, (inner) => void (inner.kind === 'return' && results.push(inner.value)))
  return results.flatMap((result) => (result ? [{ document, node: result }] : []))
}

/** Those whose values it passes on or holds. */
function partsOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'expression':
    case 'parenthesized':
      return [node.expression]
    case 'block':
    case 'interpolation':
      return [node.statements.at(-1)]
    case 'if':
    case 'conditional':
      return [node.then, node.otherwise]
    case 'switchExpression':
      return node.cases.map(({ statements }) => statements.at(-1))
    case 'binary':
      return ['?:', '&&', '||', '+', '<<'].includes(node.operator) ? [node.left, node.right] : []
    case 'cast':
    case 'spread':
    case 'yield':
      return [node.value]
    case 'entry':
      return [node.key, node.value]
    case 'list':
      return node.items
    case 'map':
      return node.entries
    case 'new':
      return node.args
    default:
      return []
  }
}
