/**
 * Something that a page can depend on.
 *
 * - `text:`, `bytes:`, `list:`, `status:` and `real:` are followed by a path, and stand for that question to the disk.
 * - `texts` is the list of all texts and tasks, `frontMatter` that of all texts, and `bodies` all that they hold.
 */
export type Probe =
  `${'text' | 'bytes' | 'list' | 'status' | 'real'}:${string}` | 'globals' | 'data' | 'texts' | 'frontMatter' | 'bodies'

interface TextFile {
  /** `undefined` for a text that the script made up. */
  readonly sourceFile: string | undefined
}

/** Beyond this, a page is taken to depend on all texts, which keeps the record of a site linear in its size. */
const MAX_NAMED_TEXTS = 32

/** What one rendering of a page has read, beside its own text. */
export class Reads {
  /** False once the page has met the clock, an object that pages share and can change, or has had an effect. */
  isRepeatable = true
  private readonly probes = new Set<Probe>()
  private namedTexts = 0
  private hasFrontMatter = false

  /** @param look is called before the page gets to see what the probe stands for, so that no later state is stamped */
  constructor(
    readonly ownText: TextFile | null,
    private readonly look: (probe: Probe) => void,
  ) {}

  /** The probes as one string, which most pages of a template share. */
  get list(): string | undefined {
    return this.isRepeatable ? [...this.probes].join('\0') : undefined
  }

  note(probe: Probe): void {
    if (!this.isRepeatable || this.probes.has(probe)) return
    this.probes.add(probe)
    this.look(probe)
  }

  noteFrontMatterOf(text: TextFile): void {
    if (this.hasFrontMatter || text === this.ownText) return
    this.hasFrontMatter = true
    this.note('frontMatter')
  }

  noteBodyOf(text: TextFile): void {
    if (text === this.ownText) return
    const isNamed = text.sourceFile !== undefined && this.namedTexts++ < MAX_NAMED_TEXTS
    this.note(isNamed ? `text:${text.sourceFile}` : 'bodies')
  }
}

export function probesIn(list: string): Probe[] {
  return list === '' ? [] : (list.split('\0') as Probe[])
}
