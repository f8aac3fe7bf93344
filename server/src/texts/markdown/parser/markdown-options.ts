/** What each option does. All are off at first, which gives the bytes of ssg. */
export const MARKDOWN_OPTIONS = {
  headingIds: 'Gives each heading the `id` that `text.headings` lists for it, and reads `## Set up {#install}`.',
  highlight: 'Marks up fenced code that names its language, with the classes of highlight.js.',
  footnotes: 'Reads `[^name]`, `[^name]: note` and `^[note]`.',
  typographer: 'Makes curly quotes, dashes of `--` and `---`, and an ellipsis of `...`.',
  taskLists: 'Makes a checkbox of the `[ ]` or `[x]` that starts an item of a list.',
  alerts: "Reads GitHub's `> [!NOTE]`, `[!TIP]`, `[!IMPORTANT]`, `[!WARNING]` and `[!CAUTION]`.",
  cjkEmphasis: 'Lets emphasis end in a Chinese, Japanese or Korean punctuation mark with no space after it.',
  parts: 'Renders `parts/figure.*` for `{{< figure src="a.png" >}}` in a text.',
} as const

export type MarkdownOption = keyof typeof MARKDOWN_OPTIONS

/** Those that are on. */
export type MarkdownOptions = ReadonlySet<MarkdownOption>

export const PLAIN_MARKDOWN: MarkdownOptions = new Set()

/** For telling prose from code. Without footnotes, the indented paragraphs of one would count as code. */
export const WITH_FOOTNOTES: MarkdownOptions = new Set(['footnotes'])

const keys = new WeakMap<MarkdownOptions, string>()

/** The same for equal options, so that builds can share what was converted. */
export function keyOf(options: MarkdownOptions): string {
  let key = keys.get(options)
  if (key === undefined) keys.set(options, (key = [...options].sort().join()))
  return key
}
