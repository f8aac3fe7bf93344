/**
 * What the options `alerts`, `taskLists` and `headingIds` add to markdown-it. Each reads its mark before the words are.
 */
import type { MarkdownIt, Token } from 'markdown-it'

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i
const TASK = /^\[([ xX])\][ \t\n]+(?=\S)/
const HEADING_ID = /[ \t]*(?<!\\)\{#([^\s{}"'<>&]+)\}$/

/** The tokens that open a block of this type, each with that of its first paragraph's words. */
function* startsOf(type: string, tokens: readonly Token[]): Iterable<[index: number, words: Token]> {
  for (let index = 0; index < tokens.length - 2; index++) {
    if (tokens[index].type === type && tokens[index + 1].type === 'paragraph_open') yield [index, tokens[index + 2]]
  }
}

export function readAlerts(parser: MarkdownIt): void {
  parser.core.ruler.after('block', 'alerts', ({ tokens, Token }) => {
    for (const [index, words] of startsOf('blockquote_open', tokens)) {
      const [mark, typed] = ALERT.exec(words.content) ?? []
      if (mark === undefined) continue
      const kind = typed.toLowerCase()
      const opening = tokens[index]
      let end = index + 1
      while (tokens[end].level > opening.level) end++
      opening.tag = tokens[end].tag = 'div'
      opening.attrSet('class', `markdown-alert markdown-alert-${kind}`)
      const title = new Token('alert_title', 'p', 0)
      Object.assign(title, { block: true, level: opening.level + 1, content: kind[0].toUpperCase() + kind.slice(1) })
      words.content = words.content.slice(mark.length).trimStart()
      for (const { map } of [tokens[index + 1], words]) if (map) map[0]++
      tokens.splice(index + 1, words.content === '' ? 3 : 0, title)
    }
  })
  parser.renderer.rules.alert_title = (tokens, index) =>
    `<p class="markdown-alert-title">${tokens[index].content}</p>\n`
}

/** It has to be added last, since it puts the boxes before words that other rules have yet to parse. */
export function readTaskLists(parser: MarkdownIt): void {
  const boxes = new WeakMap<Token, string>()
  parser.core.ruler.after('block', 'tasks', ({ tokens }) => {
    for (const [index, words] of startsOf('list_item_open', tokens)) {
      const [mark, tick] = TASK.exec(words.content) ?? []
      if (mark === undefined) continue
      tokens[index].attrSet('class', 'task-list-item')
      words.content = words.content.slice(mark.length)
      const state = tick === ' ' ? '' : ' checked=""'
      boxes.set(words, `<input class="task-list-item-checkbox" type="checkbox" disabled=""${state} /> `)
    }
  })
  parser.core.ruler.push('task_boxes', ({ tokens, Token }) => {
    for (const token of tokens) {
      const content = boxes.get(token)
      if (content) token.children?.unshift(Object.assign(new Token('html_inline', '', 0), { content }))
    }
  })
}

/** Only those that are typed. The others are made from the words, once all are known. */
export function readHeadingIds(parser: MarkdownIt): void {
  parser.core.ruler.after('block', 'heading_ids', ({ tokens }) => {
    tokens.forEach((token, index) => {
      const found = token.type === 'heading_open' ? HEADING_ID.exec(tokens[index + 1].content) : null
      if (!found) return
      token.attrSet('id', found[1])
      tokens[index + 1].content = tokens[index + 1].content.slice(0, found.index)
    })
  })
}
