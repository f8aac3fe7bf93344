/** Who renders a part, a layout or an include, and what they pass. */
import type { Call, Node } from '../../groovy/syntax/tree'
import { nameOfCall, stringIn } from '../../groovy/types/literals'
import { OPEN_SHAPE, shapeWith } from '../../groovy/types/shapes'
import { shapeOf, type Shape, type Type } from '../../groovy/types/type'
import type { TypedProgram } from '../../groovy/types/typed-program'
import type { CodeDocument } from '../index/code-document'
import type { Site } from './site'

export interface TemplateCall {
  readonly caller: CodeDocument
  /** The path of the file that it renders. */
  readonly callee: string
  readonly node: Call
  /** `render` makes a `binding` of the keys, `layout` makes variables of them, and the `include` of EJS both. */
  readonly form: 'render' | 'layout' | 'include'
  readonly passed: Shape
  /** Whether the callee sees the caller's own variables too. */
  readonly inherits: boolean
}

export interface Callers {
  readonly calls: readonly TemplateCall[]
  /** False where there may be calls that the source does not show. */
  readonly isComplete: boolean
}

const NOTHING = shapeWith([], true)

function passedAs(argument: Type | undefined): Shape {
  return argument ? (shapeOf(argument) ?? OPEN_SHAPE) : NOTHING
}

export function templateCallsIn(site: Site, caller: CodeDocument, typed: TypedProgram): TemplateCall[] {
  const references = new Map<Node | undefined, string | undefined>(
    caller
      .fileReferences()
      .all.flatMap((each) =>
        each.kind === 'layout' || each.kind === 'include' ? [[each.node, site.files.resolve(each, caller)]] : [],
      ),
  )
  return typed.calls.flatMap(({ node, name, receiver, args }): TemplateCall[] => {
    if (node.kind !== 'call') return []
    if (name === 'render') {
      const parts = shapeOf(receiver)?.subjects.flatMap(({ kind, owner }) => (kind === 'part' && owner) || []) ?? []
      return parts.map((callee) => ({
        caller,
        callee,
        node,
        form: 'render',
        passed: passedAs(args[0]),
        inherits: false,
      }))
    }
    const callee = references.get(node)
    if (callee === undefined) return []
    if (caller.language === 'ejs') {
      return [{ caller, callee, node, form: 'include', passed: passedAs(args[1]), inherits: true }]
    }
    if (name !== 'layout') {
      return isRendered(node) ? [{ caller, callee, node, form: 'layout', passed: NOTHING, inherits: true }] : []
    }
    const inherits = args.length > 2 && !node.args.some((flag) => flag.kind === 'constant' && flag.value === false)
    return [{ caller, callee, node, form: 'layout', passed: passedAs(args[0]), inherits }]
  })
}

function isRendered(include: Call): boolean {
  const [first] = include.args
  return nameOfCall(include) === 'includeGroovy' || (first?.kind === 'entry' && stringIn(first.key) === 'template')
}

export function callersOf(site: Site, callee: CodeDocument): Callers {
  const { path } = callee.file
  const calls: TemplateCall[] = []
  let isComplete = !site.files.mayBeNamedByCode(callee) && site.files.callsInTextsOf(callee).length === 0
  for (const [caller, references] of site.files.usersOf(path)) {
    // In a circle of calls, the caller's types wait for the callee's.
    const mayCall = references.some(({ kind }) => kind !== 'mention' && kind !== 'page')
    const own = !mayCall || site.isBeingTyped(caller) ? [] : site.callsIn(caller).filter((call) => call.callee === path)
    if (own.length < references.length) isComplete = false
    calls.push(...own)
  }
  return { calls, isComplete: isComplete && calls.length > 0 }
}
