import type { Span } from '../../source/source-file'
import { CallSite } from '../runtime/call-site'
import { ObjectClass } from '../runtime/core-classes'
import type { GroovyClass } from '../runtime/groovy-class'
import type { LocalNames } from '../runtime/missing-members'
import type { Name, Node, TypeReference } from '../syntax/tree'
import type { Dialect } from './dialect'
import { probedNodesOf } from './emit-probes'
import { support } from './support'
import type { ClassDefinition, Unit } from './unit'

export interface Local {
  /** Its name in JavaScript, which is never the user's, so that it cannot clash with anything there. */
  readonly code: string
  readonly type: GroovyClass
  readonly isFinal: boolean
}

/** What the code of one JavaScript function has to know: a method, a closure or an initializer. */
export interface Frame {
  readonly definition: ClassDefinition
  readonly isStatic: boolean
  readonly isClosure: boolean
  /** Unlike a constructor or an initializer, a method cannot set a final field. */
  readonly isMethod?: boolean
  /** What `return` converts to. */
  readonly resultType: GroovyClass
  readonly temporaries: string[]
  /** The loops, switches and labels around the statement at hand, innermost last. */
  readonly jumpTargets: JumpTarget[]
}

type JumpTarget =
  | { readonly kind: 'loop' | 'switch' }
  | { readonly kind: 'label'; readonly name: string; readonly code: string; readonly isLoop: boolean }

interface Scope {
  readonly locals: Map<string, Local>
  /** Whether names of the scopes around it may be declared again, as in an anonymous class. */
  readonly allowsHiding: boolean
}

function namesIn(scopes: readonly Scope[]): LocalNames {
  return () => scopes.flatMap(({ locals }) => [...locals.keys()])
}

/** The state of turning one file into JavaScript: its constants, and the scopes and the frame of the code at hand. */
export class Emitter {
  private readonly constants = new Map<unknown, string>()
  private readonly scopes: Scope[] = []
  private readonly frames: Frame[] = []
  private nameCount = 0
  /** While the condition of an `assert` is emitted, wraps the code of a part so that its value is noted. */
  noteValue: ((offset: number, code: string) => string) | undefined

  /** `undefined` where the code gets no probes. */
  readonly probedNodes: ReadonlySet<Node> | undefined

  constructor(readonly unit: Unit) {
    this.probedNodes = probedNodesOf(unit)
  }

  get frame(): Frame {
    return this.frames[this.frames.length - 1]
  }

  /** The code for `this`, which in a closure can be changed by `rehydrate`. */
  get self(): string {
    return this.frame.isClosure ? 'closure.thisObject' : 'self'
  }

  /** The code for what a name without a receiver is asked of. */
  get implicitReceiver(): string {
    return this.frame.isClosure ? 'closure' : 'self'
  }

  get dialect(): Dialect | undefined {
    return this.frame.definition.statements && this.unit.options.dialect
  }

  constant(value: unknown): string {
    let name = this.constants.get(value)
    if (!name) this.constants.set(value, (name = `k${this.constants.size}`))
    return name
  }

  site({ start, end }: Span, name = '', isImplicit = false): string {
    const locals = isImplicit ? namesIn([...this.scopes]) : undefined
    return this.constant(new CallSite(this.unit.file, { start, end }, name, locals))
  }

  resolve(reference: TypeReference | undefined): GroovyClass {
    return this.unit.resolve(reference, this.frame.definition)
  }

  /** Converts the value of `code` as an assignment to a variable of that type does. */
  cast(code: string, type: GroovyClass, span: Span): string {
    return type === ObjectClass ? code : `${this.site(span)}.cast(${code}, ${this.constant(type)})`
  }

  freshName(prefix: string): string {
    return prefix + this.nameCount++
  }

  temporary(): string {
    const name = this.freshName('t')
    this.frame.temporaries.push(name)
    return name
  }

  declareLocal(name: Name, type: GroovyClass, isFinal = false): Local {
    if (this.isTaken(name.text)) {
      this.unit.report(name, 'duplicate-name', `The variable '${name.text}' is declared already.`)
    }
    return this.declareImplicit(name.text, type, isFinal)
  }

  /** A variable that the source does not declare, such as `it`. */
  declareImplicit(name: string, type: GroovyClass = ObjectClass, isFinal = false): Local {
    const local = { code: this.freshName('v'), type, isFinal }
    this.scopes[this.scopes.length - 1].locals.set(name, local)
    return local
  }

  findLocal(name: string): Local | undefined {
    return this.scopes.findLast(({ locals }) => locals.has(name))?.locals.get(name)
  }

  inScope<T>(emit: () => T, allowsHiding = false): T {
    this.scopes.push({ locals: new Map(), allowsHiding })
    const result = emit()
    this.scopes.pop()
    return result
  }

  /** Gives the code of `emit` with the declaration of its temporaries before it. */
  inFrame(frame: Omit<Frame, 'temporaries' | 'jumpTargets'>, emit: () => string, allowsHiding: boolean): string {
    const { noteValue } = this
    const temporaries: string[] = []
    this.noteValue = undefined
    this.frames.push({ ...frame, temporaries, jumpTargets: [] })
    const code = this.inScope(emit, allowsHiding)
    this.frames.pop()
    this.noteValue = noteValue
    return (temporaries.length > 0 ? `let ${temporaries.join(', ')};\n` : '') + code
  }

  /** Runs generated code, which is one expression. */
  evaluate(code: string): unknown {
    const declarations = [...this.constants.values()].map((name, index) => `const ${name} = constants[${index}];`)
    const source = `'use strict';\n${declarations.join('\n')}\nreturn ${code};`
    const run = new Function('rt', 'constants', source) as (rt: typeof support, constants: unknown[]) => unknown
    return run(support, [...this.constants.keys()])
  }

  private isTaken(name: string): boolean {
    // Each closure has an `it` of its own, and `_` is for values that are not used.
    if (name === 'it' || name === '_') return false
    const boundary = this.scopes.findLastIndex(({ allowsHiding }) => allowsHiding)
    return this.scopes.slice(Math.max(boundary, 0)).some(({ locals }) => locals.has(name))
  }
}
