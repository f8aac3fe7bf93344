/** What a file does anywhere in it that limits what can be said elsewhere. It goes by names, whatever their scopes. */
import { countWhile } from '../../source/count-while'
import type { Span } from '../../source/source-file'
import { accessorName } from '../runtime/members'
import type { Call, ClassDeclaration, Expression, Identifier, Node, Program } from '../syntax/tree'
import { walk } from '../syntax/walk'
import { nameOfCall, stringIn } from './literals'

const CHANGES_ELEMENTS = /^(?:add|put|push|set|leftShift|offer|merge|compute|replaceAll|get$|withDefault)/
const ASKS_FOR_NAME = /^(?:hasProperty|respondsTo|hasVariable|containsKey|hasOwnProperty|getMetaMethod)$/
const SETS_VARIABLES = /^(?:evaluate|run|setVariable|setProperty|setBinding)$/
const ADDS_MEMBERS = /^(?:use|mixin|setMetaClass|getMetaClass|metaClass)$/

export class Usage {
  /** The spans of each name where it is assigned. A declaration does not count. */
  readonly assignments = new Map<string, Span[]>()
  /** Names whose value may get other elements or keys, as in `rows << row`. */
  readonly mutated = new Set<string>()
  /** The `b` of `a.b = …` and `a['b'] = …`. */
  readonly assignedKeys = new Set<string>()
  /** The `b` of `a.b`, whether it is read or written. */
  readonly properties = new Set<string>()
  /** The `b` of `[b: …]` and of named arguments. */
  readonly entryKeys = new Set<string>()
  /** Names that are read, and not just called or assigned. */
  readonly read = new Set<string>()
  /** The `b` of `a.hasProperty('b')`: the code knows that it may be absent. */
  readonly asked = new Set<string>()
  /** Members that classes get through `metaClass`, or that only an anonymous class has. */
  readonly addedMembers = new Set<string>()
  addsUnknownMembers = false
  setsUnknownVariables = false
  private readonly understood = new Set<Node>()
  private readonly assigned: Identifier[] = []

  constructor(program: Program) {
    walk(program, (node) => this.visit(node))
    for (const target of this.assigned.sort((a, b) => a.start - b.start)) {
      const spans = this.assignments.get(target.name) ?? []
      spans.push(target)
      this.assignments.set(target.name, spans)
    }
  }

  isAssignedIn(name: string, { start, end }: Span): boolean {
    const spans = this.assignments.get(name) ?? []
    return countBefore(spans, start) < countBefore(spans, end)
  }

  namesAssignedIn({ start, end }: Span): string[] {
    const { assigned } = this
    return assigned.slice(countBefore(assigned, start), countBefore(assigned, end)).map(({ name }) => name)
  }

  mayAddMember(name: string): boolean {
    const spellings = [name, accessorName('get', name), accessorName('is', name), accessorName('set', name)]
    return this.addsUnknownMembers || spellings.some((spelling) => this.addedMembers.has(spelling))
  }

  private visit(node: Node): void {
    switch (node.kind) {
      case 'identifier':
        if (!this.understood.has(node)) this.read.add(node.name)
        if (node.name === 'metaClass') this.addsUnknownMembers = true
        return
      case 'assignment':
        if (!node.operator) this.understood.add(node.target)
        return this.noteAssignment(node.target)
      case 'update':
        return this.noteAssignment(node.target)
      case 'tupleAssignment':
        return node.targets.forEach((target) => this.noteAssignment(target))
      case 'binary':
        return node.operator === '<<' ? this.noteMutation(node.left) : undefined
      case 'property':
        this.properties.add(stringIn(node.name) ?? '')
        if (stringIn(node.name) === 'metaClass' && !this.understood.has(node)) this.addsUnknownMembers = true
        return
      case 'entry':
        if (node.key?.kind === 'string') this.entryKeys.add(node.key.value)
        return
      case 'call':
        return this.noteCall(node)
      case 'new':
      case 'enumConstant':
        return node.body && this.noteAnonymousClass(node.body)
    }
  }

  private noteAssignment(target: Expression): void {
    if (target.kind === 'identifier') {
      this.assigned.push(target)
    } else if (target.kind === 'property' || target.kind === 'index') {
      const key = stringIn(target.kind === 'index' ? target.index : target.name)
      if (key !== undefined) this.assignedKeys.add(key)
      else if (isScriptItself(target.target)) this.setsUnknownVariables = true
      this.noteMutation(target.target)
      if (key !== undefined) this.noteAddedMember(target.target, key)
    }
  }

  /** Understands `X.metaClass.name = …`. Any other use of a `metaClass` may add anything. */
  private noteAddedMember(holder: Expression, name: string): void {
    const isMetaClass = holder.kind === 'property' && stringIn(holder.name) === 'metaClass'
    if (!isMetaClass || /Missing$|^(?:invokeMethod|[gs]etProperty)$/.test(name)) return
    this.understood.add(holder)
    this.addedMembers.add(name)
  }

  private noteMutation(value: Expression): void {
    const root = rootOf(value)
    if (root.kind === 'identifier') this.mutated.add(root.name)
  }

  private noteCall(call: Call): void {
    const name = nameOfCall(call) ?? ''
    const first = stringIn(call.args[0])
    if (call.target && CHANGES_ELEMENTS.test(name) && (name !== 'get' || call.args.length > 1)) {
      this.noteMutation(call.target)
      if (first !== undefined && name.startsWith('put')) this.assignedKeys.add(first)
    }
    if (call.target && name === 'call') this.understood.add(call.target)
    if (first !== undefined && ASKS_FOR_NAME.test(name)) this.asked.add(first)
    if (ADDS_MEMBERS.test(name)) this.addsUnknownMembers = true
    const isOnScript = !call.target || isScriptItself(call.target)
    const isPut = call.target !== undefined && name.startsWith('put')
    if (isOnScript && (SETS_VARIABLES.test(name) || isPut)) this.setsUnknownVariables = true
    if (call.args.some((argument) => argument.kind === 'this')) this.setsUnknownVariables = true
  }

  private noteAnonymousClass({ members }: ClassDeclaration): void {
    for (const member of members) if (member.kind !== 'initializer') this.addedMembers.add(member.name.text)
  }
}

function countBefore(spans: readonly Span[], offset: number): number {
  return countWhile(spans, ({ start }) => start < offset)
}

function rootOf(value: Expression): Expression {
  let root = value
  for (;;) {
    if (root.kind === 'property' || root.kind === 'index') root = root.target
    else if (root.kind === 'call' && root.target) root = root.target
    else return root
  }
}

function isScriptItself(value: Expression): boolean {
  const root = rootOf(value)
  return root.kind === 'this' || (root.kind === 'identifier' && (root.name === 'binding' || root.name === 'model'))
}

const known = new WeakMap<Program, Usage>()

export function usageOf(program: Program): Usage {
  let usage = known.get(program)
  if (!usage) known.set(program, (usage = new Usage(program)))
  return usage
}
