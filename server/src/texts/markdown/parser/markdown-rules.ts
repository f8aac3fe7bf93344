/**
 * What the options `alerts`, `taskLists` and `headingIds` add to markdown-it. Each reads its mark before the words are.
 */
import type { MarkdownIt, Token } from 'markdown-it'

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i
const TASK = /^\[([ xX])\][ \t\n]+(?=\S)/
const HEADING_ID = /[ \t]*(?<!\\)\{#([^\s{}"'<>&]+)\}$/

/** What the first paragraph of a quote says, if it opens an alert. `rest` are its words after the mark. */
export function alertIn(words: string): { className: string; title: string; rest: string } | undefined {
  const found = ALERT.exec(words)
  if (!found) return undefined
  const kind = found[1].toLowerCase()
  return {
    className: `markdown-alert markdown-alert-${kind}`,
    title: `<p class="markdown-alert-title">${kind[0].toUpperCase()}${kind.slice(1)}</p>\n`,
    rest: words.slice(found[0].length).trimStart(),
  }
}

/** The same for the first paragraph of an item. */
export function taskIn(words: string): { className: string; box: string; rest: string } | undefined {
  const found = TASK.exec(words)
  if (!found) return undefined
  const state = found[1] === ' ' ? '' : ' checked=""'
  return {
    className: 'task-list-item',
    box: `<input class="task-list-item-checkbox" type="checkbox" disabled=""${state} /> `,
    rest: words.slice(found[0].length),
  }
}

export function headingIdIn(words: string): { id: string; rest: string } | undefined {
  const found = words.endsWith('}') ? HEADING_ID.exec(words) : null
  return found ? { id: found[1], rest: words.slice(0, found.index) } : undefined
}

/** The tokens that open a block of this type, each with that of its first paragraph's words. */
function* startsOf(type: string, tokens: readonly Token[]): Iterable<[index: number, words: Token]> {
  for (let index = 0; index < tokens.length - 2; index++) {
    if (tokens[index].type === type && tokens[index + 1].type === 'paragraph_open') yield [index, tokens[index + 2]]
  }
}

export function readAlerts(parser: MarkdownIt): void {
  parser.core.ruler.after('block', 'alerts', ({ tokens, Token }) => {
    for (const [index, words] of startsOf('blockquote_open', tokens)) {
      const alert = alertIn(words.content)
      if (!alert) continue
      const opening = tokens[index]
      let end = index + 1
      while (tokens[end].level > opening.level) end++
      opening.tag = tokens[end].tag = 'div'
      opening.attrSet('class', alert.className)
      const title = new Token('alert_title', 'p', 0)
      Object.assign(title, { block: true, level: opening.level + 1, content: alert.title })
      words.content = alert.rest
      for (const { map } of [tokens[index + 1], words]) if (map) map[0]++
      tokens.splice(index + 1, words.content === '' ? 3 : 0, title)
    }
  })
  parser.renderer.rules.alert_title = (tokens, index) => tokens[index].content
}

/** It has to be added last, since it puts the boxes before words that other rules have yet to parse. */
export function readTaskLists(parser: MarkdownIt): void {
  const boxes = new WeakMap<Token, string>()
  parser.core.ruler.after('block', 'tasks', ({ tokens }) => {
    for (const [index, words] of startsOf('list_item_open', tokens)) {
      const task = taskIn(words.content)
      if (!task) continue
      tokens[index].attrSet('class', task.className)
      words.content = task.rest
      boxes.set(words, task.box)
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
      const found = token.type === 'heading_open' ? headingIdIn(tokens[index + 1].content) : undefined
      if (!found) return
      token.attrSet('id', found.id)
      tokens[index + 1].content = found.rest
    })
  })
}
