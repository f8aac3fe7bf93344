import { DISK_QUESTIONS, type Input } from './input'

interface TextFile {
  /** `undefined` for a text that the script made up. */
  readonly sourceFile: string | undefined
}

/** Beyond this, a page is taken to depend on all texts, which keeps the record of a site linear in its size. */
const MAX_NAMED_TEXTS = 32

/** What one rendering of a page has read beside its own text, or what the script and the plans rest on. */
export class Reads {
  /** False once the page has met the clock, an object that pages share and can change, or has had an effect. */
  isRepeatable = true
  private readonly inputs = new Set<Input>()
  private namedTexts = 0
  private hasFrontMatter = false

  /**
   * @param look is called before the code gets to see an input, so that no later state is stamped
   * @param all gets every input, with each text and data file by its path, for the editor to show
   */
  constructor(
    readonly ownText: TextFile | null = null,
    private readonly look: (input: Input) => void = () => {},
    readonly all?: Set<Input>,
  ) {}

  /** The inputs as one string, which most pages of a template share. */
  get list(): string | undefined {
    return this.isRepeatable ? [...this.inputs].join('\0') : undefined
  }

  has(input: Input): boolean {
    return this.inputs.has(input)
  }

  /** Whether it has asked anything about this file. */
  hasPath(path: string): boolean {
    return DISK_QUESTIONS.some((question) => this.inputs.has(`${question}:${path}`))
  }

  note(input: Input): void {
    this.all?.add(input)
    if (!this.isRepeatable || this.inputs.has(input)) return
    this.inputs.add(input)
    this.look(input)
  }

  noteFrontMatterOf(text: TextFile): void {
    if (this.hasFrontMatter || text === this.ownText) return
    this.hasFrontMatter = true
    this.note('frontMatter')
  }

  noteBodyOf(text: TextFile): void {
    if (text === this.ownText) return
    if (text.sourceFile !== undefined) this.all?.add(`text:${text.sourceFile}`)
    const isNamed = text.sourceFile !== undefined && this.namedTexts++ < MAX_NAMED_TEXTS
    this.note(isNamed ? `text:${text.sourceFile}` : 'bodies')
  }
}

export function inputsIn(list: string): Input[] {
  return list === '' ? [] : (list.split('\0') as Input[])
}
