/** Makes a function of a parsed template, and finds the template's place for a position in that function. */
import { compileFunction } from 'node:vm'
import type { AnyNode, MemberExpression } from 'acorn'
import type { Probe } from '../../groovy/runtime/probes'
import { holdsTag } from '../../groovy/runtime/string-observer'
import { SourceFile, type Place } from '../../source/source-file'
import { hideInsertions, markedAsInserted } from './function-sources'
import { markAsync } from './late-code'
import { insertInto, type Insertion } from './mapped-code'
import type { ParsedEjs } from './parse'
import { Probing } from './probing'
import { walkJavaScript } from './walk'

/** What the generated code calls. */
export interface Hooks {
  readonly __append: (value: unknown) => void
  /** Told which text or tag is about to be written. */
  readonly __writing: (start: number, end: number, isText: boolean) => void
  readonly escapeFn: (value: unknown) => string
  /** Gets the object of each method call. `urlBuilder.absolute` is a string and a method, and only syntax tells. */
  readonly __receiver: (object: unknown, offset: number, isOptionalCall: boolean) => unknown
  /** Gets the value of each `throw`, which has no stack unless it is an Error. */
  readonly __thrown: (value: unknown, offset: number) => unknown
  /** Called in each round of a loop. */
  readonly __round: () => void
  /** Gets what is awaited, and gives what is to be awaited in its place. */
  readonly __awaited: (value: unknown, offset: number) => unknown
  /** Gets what an async function throws, which nobody could catch before the page is done. */
  readonly __failed: (error: unknown) => unknown
  /** These two get the index of a probe. */
  readonly __value: (index: number, value: unknown) => unknown
  readonly __branch: (index: number) => void
}

/** Inside the `with`, the hooks are found without a look at the template's variables. */
const HOOK_NAMES =
  '__append, __writing, escapeFn, __receiver, __thrown, __round, __awaited, __failed, __value, __branch'
const PROLOGUE = `with (locals) { const { ${HOOK_NAMES} } = __hooks; {\n`
const EPILOGUE = '\n}}'

let programCount = 0

export class EjsProgram {
  /** Every identifier in the code, be it a variable or a property, and each string that names a member. */
  readonly names = new Set<string>()
  /** The strings in the code that hold a tag. */
  readonly markupLiterals: { readonly text: string; readonly place: Place }[] = []
  readonly probes: readonly Probe[]
  readonly run: (locals: object, hooks: Hooks) => void
  /** What stands for the file in a stack trace. */
  readonly id = `ejs-template-${++programCount}`
  private readonly generated: SourceFile
  private readonly sourceOffsetOf: (generatedOffset: number) => number

  constructor(
    readonly file: SourceFile,
    { code, program }: ParsedEjs,
    hasProbes: boolean,
  ) {
    const probing = hasProbes ? new Probing(file, code) : undefined
    this.probes = probing?.probes ?? []
    const insertions: Insertion[] = [{ offset: 0, text: PROLOGUE }]
    walkJavaScript(program, (node) => {
      if (node.type === 'Identifier' && code.isCopied(node.start)) this.names.add(node.name)
      if (node.type === 'MemberExpression' && node.computed) {
        const key = stringOfLiteral(node.property)
        if (key !== '') this.names.add(key)
      }
      if (node.type.includes('Function')) hideInsertions()
      insertions.push(...markAsync(node, code))
      if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
        insertions.push(...markReceiver(node.callee, node.optional, code.text, code.sourceOffsetOf(node.start)))
      }
      const literal = code.isCopied(node.start) ? stringOfLiteral(node) : ''
      if (holdsTag(literal)) {
        const span = { start: code.sourceOffsetOf(node.start), end: code.sourceOffsetOf(node.end) }
        this.markupLiterals.push({ text: literal, place: file.at(span) })
      }
      const write = node.type === 'CallExpression' ? code.writes.get(node.start) : undefined
      if (write) {
        insertions.push({ offset: node.start, text: `__writing(${write.start}, ${write.end}, ${write.isText}), ` })
      }
      if (node.type === 'WhileStatement' || node.type === 'DoWhileStatement' || node.type === 'ForStatement') {
        insertions.push({ offset: node.body.start, text: ' if (__round()); else ' })
      }
      if (node.type === 'ThrowStatement') {
        const closing = { offset: node.argument.end, isClosing: true, text: `), ${code.sourceOffsetOf(node.start)})` }
        insertions.push({ offset: node.argument.start, text: ' __thrown((' }, closing)
      }
      if (probing) insertions.push(...probing.insertionsFor(node))
    })
    const marked = insertions.map((insertion) => ({ ...insertion, text: markedAsInserted(insertion.text) }))
    const { text, originalOffsetOf } = insertInto(code.text, marked)
    // V8 counts the two Unicode separators as line ends too.
    this.generated = new SourceFile(this.id, text.replace(/[\u2028\u2029]/g, '\n'))
    this.sourceOffsetOf = (offset) => code.sourceOffsetOf(originalOffsetOf(offset))
    this.run = compileFunction(text + EPILOGUE, ['locals', '__hooks'], {
      filename: this.id,
    }) as EjsProgram['run']
  }

  /** For a line and column of a stack trace. */
  placeOf(line: number, column: number): Place {
    return this.placeAt(this.sourceOffsetOf(this.generated.lineSpan(line).start + column - 1))
  }

  /** The word at an offset of the template. V8 sometimes gives that of the dot before it. */
  placeAt(offset: number): Place {
    const start = this.file.text[offset] === '.' ? offset + 1 : offset
    const word = /[\p{ID_Continue}$]*/uy
    word.lastIndex = start
    return this.file.at({ start, end: start + (word.exec(this.file.text)?.[0].length ?? 0) })
  }
}

function stringOfLiteral(node: AnyNode): string {
  if (node.type === 'TemplateElement') return node.value.cooked ?? ''
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : ''
}

function markReceiver(
  { object, optional, computed }: MemberExpression,
  isOptionalCall: boolean,
  text: string,
  sourceOffset: number,
): Insertion[] {
  if (object.type === 'Super') return []
  // The call cuts an optional chain in two, and the second half must be skipped with the first.
  const staysOptional = !optional && hasOptionalLink(object)
  const isDotNext = !computed && text[object.end] === '.'
  if (staysOptional && !isDotNext) return []
  return [
    { offset: object.start, text: ' __receiver(' },
    { offset: object.end, isClosing: true, text: `, ${sourceOffset}, ${isOptionalCall})${staysOptional ? '?' : ''}` },
  ]
}

function hasOptionalLink(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || hasOptionalLink(node.object)
  return node.type === 'CallExpression' && (node.optional || hasOptionalLink(node.callee))
}
