/**
 * The notation in which the library describes its members, for dispatch and for the editor alike:
 *
 *     List<R> collect({T -> R} transform)
 *     String padLeft(Number width, String padding = ' ')
 *     void siteSpec({this SiteSpec, SiteSpec -> void} block)
 *     String format(String pattern, Object... values)
 *
 * A single capital letter is a type variable, and `Self` is the type of the receiver. `{A, B -> R}` is a Closure,
 * where `this D` names its delegate. `String? name` may be null, as an Object or a type variable always may.
 */
export interface SignatureType {
  readonly name: string
  /** A closure has one: its result. */
  readonly typeArguments: readonly SignatureType[]
  readonly dimensions: number
  readonly isNullable: boolean
  readonly closureParameters?: readonly SignatureType[]
  readonly closureDelegate?: SignatureType
}

interface SignatureParameter {
  readonly name: string
  /** `T... rest` is a `T[]`. */
  readonly type: SignatureType
  readonly isOptional: boolean
}

export interface Signature {
  readonly text: string
  readonly result: SignatureType
  readonly parameters: readonly SignatureParameter[]
}

const TOKEN = /\.\.\.|->|\[\]|=\s*(?:'(?:\\.|[^'])*'|[^,)]+)|[\w$]+(?:\.[\w$]+)*|\S/g

export function isTypeVariable(name: string): boolean {
  return name.length === 1 || name === 'Self'
}

/** Reads a method, a constructor (`File(String path)`) or a property (`String name`). */
export function parseSignature(text: string): Signature {
  const reader = new SignatureReader(text)
  const result = reader.type()
  if (!reader.isAt('(')) reader.word()
  const parameters = reader.accept('(') ? reader.listUntil(')', () => reader.parameter()) : []
  reader.expectEnd()
  return { text, result, parameters }
}

export function parseSignatureType(text: string): SignatureType {
  const reader = new SignatureReader(text)
  const type = reader.type()
  reader.expectEnd()
  return type
}

class SignatureReader {
  private readonly tokens: readonly string[]
  private index = 0

  constructor(private readonly text: string) {
    this.tokens = text.match(TOKEN) ?? []
  }

  parameter(): SignatureParameter {
    const type = this.type()
    const name = this.word()
    const isOptional = this.tokens[this.index]?.startsWith('=') ?? false
    if (isOptional) this.index++
    return { name, type, isOptional }
  }

  type(): SignatureType {
    if (this.accept('{')) return this.closureType()
    const name = this.word()
    const typeArguments = this.accept('<') ? this.listUntil('>', () => this.type()) : []
    let dimensions = 0
    while (this.accept('[]') || this.accept('...')) dimensions++
    return { name, typeArguments, dimensions, isNullable: this.accept('?') }
  }

  private closureType(): SignatureType {
    const closureDelegate = this.accept('this') ? this.type() : undefined
    this.accept(',')
    const closureParameters = this.listUntil('->', () => this.type())
    const typeArguments = this.listUntil('}', () => this.type())
    const isNullable = this.accept('?')
    return { name: 'Closure', typeArguments, dimensions: 0, isNullable, closureParameters, closureDelegate }
  }

  listUntil<T>(end: string, read: () => T): T[] {
    const items: T[] = []
    while (!this.accept(end)) {
      if (items.length > 0 && !this.accept(',')) this.fail()
      items.push(read())
    }
    return items
  }

  word(): string {
    const token = this.tokens[this.index++] ?? ''
    return /^[\w$]/.test(token) ? token : this.fail()
  }

  isAt(token: string): boolean {
    return this.tokens[this.index] === token
  }

  accept(token: string): boolean {
    if (!this.isAt(token)) return false
    this.index++
    return true
  }

  expectEnd(): void {
    if (this.index < this.tokens.length) this.fail()
  }

  private fail(): never {
    throw new Error(`Malformed signature: ${this.text}`)
  }
}
