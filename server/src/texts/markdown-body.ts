import type { Token } from 'markdown-it'
import type { Body, Heading } from './body'
import { parseMarkdown, renderTokens } from './markdown'

/** Takes all that is needed from one parse, since the tokens of thousands of texts are too large to keep. */
export function convertMarkdown(source: string): Body {
  const tokens = parseMarkdown(source)
  const runs: string[] = []
  const passages: string[] = []
  const headings: Omit<Heading, 'id'>[] = []
  tokens.forEach(({ children }, index) => {
    if (!children) return
    collectRuns(children, runs)
    const text = readableTextOf(children)
    passages.push(text)
    const { type, tag } = tokens[index - 1]
    if (type === 'heading_open') headings.push({ level: Number(tag[1]), text: text.replaceAll('\n', ' ').trim() })
  })
  return { html: renderTokens(tokens), runs, passages, headings }
}

function collectRuns(tokens: readonly Token[], runs: string[]): void {
  for (const { type, content, children } of tokens) {
    if (children) collectRuns(children, runs)
    else if (type === 'text' && content !== '') runs.push(content)
  }
}

function readableTextOf(tokens: readonly Token[]): string {
  let text = ''
  for (const { type, content } of tokens) {
    if (type === 'text' || type === 'code_inline') text += content
    else if (type === 'softbreak' || type === 'hardbreak') text += '\n'
    else if (type === 'html_inline' && /^<br\b/i.test(content)) text += '\n'
  }
  return text
}
