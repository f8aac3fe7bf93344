/** The state of inference in one file. The `infer-*.ts` files walk the tree with it. */
import type { SourceFile, Span } from '../../source/source-file'
import { simpleNameOf } from '../compiler/class-names'
import type { Unit } from '../compiler/unit'
import { CollectionClass, MapClass } from '../runtime/core-classes'
import type { Expression, Name, Node, TypeReference } from '../syntax/tree'
import { Flow } from './flow'
import { MemberLookup, NOT_KNOWN, type Found } from './member-lookup'
import type { GivenArguments } from './own-calls'
import { Scope, type ScopeOptions } from './scope'
import { layeredShape, OPEN_SHAPE } from './shapes'
import { substitute, typeArgumentsFor } from './supertypes'
import { asInstanceOf, guessed, UNKNOWN, withOrigins, type Type } from './type'
import type { Environment, Local, Reference, TypedCall } from './typed-program'
import { usageOf, type Usage } from './usage'
import { typeWritten, type UserClass } from './user-declarations'

export class Inference {
  readonly file: SourceFile
  readonly usage: Usage
  readonly members: MemberLookup
  readonly types = new Map<Expression, Type>()
  readonly references: Reference[] = []
  readonly calls: TypedCall[] = []
  readonly scopes: Scope[] = []
  /** The variables of the script that its code assigns. */
  readonly bindings = new Map<string, Local>()
  scope: Scope
  flow = new Flow()
  /** What the innermost closure or switch expression gives. */
  results: Type[] = []
  /** How many expressions are being inferred, one inside the other. */
  depth = 0
  /** Inside a `try` that would catch the failure of a missing name. */
  expectsFailures = false
  private readonly declaredTypes = new Map<Local, Type>()
  /** What `settleLocals` has taken out of the flow. */
  private readonly settledTypes = new Map<Local, Type>()
  /** Locals that a closure assigns, which can happen at any time. */
  private readonly volatile = new Set<Local>()

  constructor(
    readonly unit: Unit,
    readonly environment: Environment,
    outermost: UserClass,
    /** What an earlier pass over the file has seen. */
    readonly given: GivenArguments = new Map(),
  ) {
    this.file = unit.file
    this.usage = usageOf(unit.program)
    this.members = new MemberLookup(
      environment,
      unit.definitions.map(({ type }) => type),
    )
    this.scope = new Scope(unit.program, undefined, outermost)
    this.scopes.push(this.scope)
  }

  within<T>(span: Span, options: ScopeOptions, action: () => T): T {
    const outer = this.scope
    const inner = new Scope(span, options.user ? undefined : outer, options.user ?? outer.user, options)
    this.scopes.push((this.scope = inner))
    const result = action()
    this.scope = outer
    if (inner.locals.size > 0) {
      this.flow = this.flow.forgetting(
        (tracked) => typeof tracked !== 'string' && inner.locals.get(tracked.name) === tracked,
      )
    }
    return result
  }

  declare(node: Node, name: Name, form: Local['form'], declared: Type, value: Type): void {
    const type = this.storedType(name.text, declared, value)
    const local: Local = { name: name.text, form, span: { start: name.start, end: name.end }, type }
    this.scope.locals.set(name.text, local)
    this.declaredTypes.set(local, declared)
    this.flow = this.flow.with(local, type)
    if (name.start === name.end) return
    this.references.push({
      name: name.text,
      span: local.span,
      node,
      use: 'declaration',
      resolution: { kind: 'local', local },
      type,
    })
  }

  typeOfLocal(local: Local): Type {
    const current = this.volatile.has(local) ? undefined : (this.flow.typeOf(local) ?? this.settledTypes.get(local))
    return current ?? this.declaredTypes.get(local) ?? UNKNOWN
  }

  assign(local: Local, value: Type): void {
    this.settledTypes.delete(local)
    this.flow = this.flow.with(local, this.storedType(local.name, this.declaredTypes.get(local) ?? UNKNOWN, value))
  }

  /**
   * A local that is not assigned again keeps its type to the end of its block. It leaves the flow, which is copied at
   * every step and would else grow with the length of the block.
   * @param done the statements of the block so far
   */
  settleLocals(done: Span): void {
    const rest = { start: done.end, end: Infinity }
    for (const local of this.flow.locals) {
      const isOfBlock = local.span.start >= done.start && this.scope.locals.get(local.name) === local
      if (!isOfBlock || this.usage.isAssignedIn(local.name, rest)) continue
      this.settledTypes.set(local, this.flow.typeOf(local) ?? UNKNOWN)
      this.flow = this.flow.forgetting((tracked) => tracked === local)
    }
  }

  /** For code that can run again, or later: what is assigned in the span is no longer known. */
  forgetAssignedIn(span: Span): void {
    this.flow = this.flow.forgetting((tracked) =>
      this.usage.isAssignedIn(typeof tracked === 'string' ? tracked : tracked.name, span),
    )
  }

  markAssignedByClosure(span: Span): void {
    const { chain } = this.scope
    for (const name of this.usage.namesAssignedIn(span)) {
      for (const local of chain.flatMap(({ locals }) => locals.get(name) ?? [])) this.volatile.add(local)
    }
  }

  /** Resolves a type that is written in the code, and notes the classes that it names. */
  resolveType(reference: TypeReference | undefined): Type {
    if (!reference) return UNKNOWN
    const { user } = this.scope
    this.unit.resolve(reference, user.definition)
    this.noteClasses(reference)
    return substitute(typeWritten(reference, user), new Map())
  }

  noteClass(node: Node, name: Name): void {
    const of = this.unit.names.find(name.text, this.scope.user.definition.type)
    if (!of || of.form === 'primitive') return
    const simpleName = simpleNameOf(name.text)
    const span = { start: Math.max(name.start, name.end - simpleName.length), end: name.end }
    this.references.push({
      name: simpleName,
      span,
      node,
      use: 'read',
      resolution: { kind: 'class', of },
      type: { kind: 'static', of },
    })
  }

  /** Takes back a `missing` where the code expects the name to be absent, or may add it while it runs. */
  withDoubts(found: Found, name: string): Found {
    if (found.resolution.kind !== 'missing') return found
    const mayBeAdded = [this.usage, ...(this.environment.neighbours ?? [])].some((usage) => usage.mayAddMember(name))
    // As in `if (entry.note) entry.note()`.
    const { receiver } = found.resolution
    const isOptionalKey = receiver && asInstanceOf(receiver, MapClass) && this.usage.properties.has(name)
    const isDoubtful = name === '' || mayBeAdded || isOptionalKey || this.expectsFailures || this.usage.asked.has(name)
    return isDoubtful ? { ...NOT_KNOWN, type: found.type } : found
  }

  private noteClasses(reference: TypeReference): void {
    if (!this.scope.user.definition.typeVariables.has(reference.name.text)) this.noteClass(reference, reference.name)
    for (const argument of reference.typeArguments) this.noteClasses(argument)
  }

  /** A declared type converts the value, unless the value has it already and says more. */
  private storedType(name: string, declared: Type, given: Type): Type {
    const value = this.usage.mutated.has(name) ? withUnknownContents(given) : given
    if (declared.kind === 'unknown' || (declared.kind === 'closure' && value.kind === 'closure')) return value
    if (declared.kind !== 'instance' || value.kind !== 'instance' || !value.of.isSubtypeOf(declared.of)) {
      return withOrigins(declared, value.origins)
    }
    // Groovy never checks the elements against a declaration.
    const elements = typeArgumentsFor(value, declared.of)
    if (declared.typeArguments.some((argument, index) => contradicts(elements[index], argument))) return guessed(value)
    const declaresContents = declared.typeArguments.some(({ kind }) => kind !== 'unknown')
    const isOnlyDeclared = declaresContents || (value.isGuess && value.typeArguments.length === 0)
    return isOnlyDeclared ? { ...declared, shape: value.shape, origins: value.origins } : value
  }
}

function contradicts(actual: Type | undefined, declared: Type): boolean {
  return actual?.kind === 'instance' && declared.kind === 'instance' && !actual.of.isSubtypeOf(declared.of)
}

function withUnknownContents(type: Type): Type {
  if (type.kind !== 'instance' || !(type.of.isSubtypeOf(CollectionClass) || type.of.isSubtypeOf(MapClass))) return type
  const shape = type.shape && layeredShape([OPEN_SHAPE, type.shape], type.shape.subjects)
  return { ...type, typeArguments: [], shape }
}
