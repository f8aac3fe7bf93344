/** markdown-it, set up to give the bytes of commonmark-java, which ssg uses. */
import type { MarkdownIt, RendererRule, Token } from 'markdown-it'
import { lazy } from '../source/lazy'

const markdownIt = lazy(() => {
  const MarkdownIt = require('markdown-it') as typeof import('markdown-it').default
  return followCommonmarkJava(new MarkdownIt({ html: true, xhtmlOut: true }))
})

export function parseMarkdown(source: string): Token[] {
  // Without a final line end, markdown-it leaves that of a last block of code or HTML out.
  return markdownIt().parse(source.endsWith('\n') ? source : source + '\n', {})
}

export function renderTokens(tokens: Token[]): string {
  const { renderer, options } = markdownIt()
  return renderer.render(tokens, options, {})
}

export function renderMarkdown(source: string): string {
  return renderTokens(parseMarkdown(source))
}

function followCommonmarkJava(markdown: MarkdownIt): MarkdownIt {
  markdown.validateLink = () => true
  markdown.normalizeLink = (url) => url
  markdown.normalizeLinkText = (url) => url
  const { renderer } = markdown
  const { rules } = renderer
  for (const type of ['code_block', 'fence', 'html_block']) rules[type] = onItsOwnLine(rules[type])
  rules.blockquote_open = (tokens, index, options) => {
    const tag = renderer.renderToken(tokens, index, options)
    return tag.endsWith('\n') ? tag : tag + '\n'
  }
  renderer.renderInlineAsText = altTextOf
  return markdown
}

/** The paragraphs of a tight list have no tags, and so no line end of their own. */
function onItsOwnLine(rule: RendererRule): RendererRule {
  return (tokens, index, ...rest) => (tokens[index - 1]?.hidden ? '\n' : '') + rule(tokens, index, ...rest)
}

function altTextOf(tokens: readonly Token[]): string {
  const pieces = tokens.map(({ type, content, children }) => {
    if (type === 'text') return content
    return type === 'softbreak' || type === 'hardbreak' ? '\n' : altTextOf(children ?? [])
  })
  return pieces.join('')
}
