import type { Node } from '../../groovy/syntax/tree'
import type { CodeDocument } from '../index/code-document'
import type { Completion, Completions } from './completion-item'

/** Each has its label, what it is for, and its body. */
type Snippets = readonly (readonly [string, string, string])[]

const BETWEEN_TAGS: Readonly<Record<string, Snippets | undefined>> = {
  gsp: [
    ['each', 'A loop.', '<% ${1:texts}.each { ${2:item} -> %>\n\t$0\n<% } %>'],
    ['if', 'A condition.', '<% if (${1:condition}) { %>\n\t$0\n<% } %>'],
    ['ifelse', 'A condition with two branches.', '<% if (${1:condition}) { %>\n\t$2\n<% } else { %>\n\t$0\n<% } %>'],
    ['part', 'Renders a part.', "<%= parts['$1'].render($0) %>"],
  ],
  ejs: [
    ['each', 'A loop.', '<% for (const ${2:item} of ${1:texts}) { %>\n\t$0\n<% } %>'],
    ['if', 'A condition.', '<% if (${1:condition}) { %>\n\t$0\n<% } %>'],
    ['ifelse', 'A condition with two branches.', '<% if (${1:condition}) { %>\n\t$2\n<% } else { %>\n\t$0\n<% } %>'],
    ['part', 'Includes a part.', "<%- include('$1', { $0 }) %>"],
  ],
}

const MARKUP: Snippets = [
  ['layout with contents', 'Fills a layout.', "layout '$1', true,\n\t${2:mainContent}: contents {\n\t\t$0\n\t}"],
  ['include template', 'Renders another template here.', "include template: '$0'"],
  ['part', 'Renders a part.', "yieldUnescaped parts['$1'].render($0)"],
]

const SCRIPT: Snippets = [
  [
    'named build',
    'A build with its own address.',
    "build('${1:production}') {\n\tsiteSpec {\n\t\tbaseUrl = '${2:https://example.org}'\n\t}\n}",
  ],
]

function completionsOf(snippets: Snippets): Completion[] {
  return snippets.map(([label, documentation, snippet]) => {
    const signature = snippet.replace(/\$\{\d:([^}]*)\}|\$\d/g, '$1')
    return { label, kind: 'snippet', rank: 5, snippet, text: signature, description: { signature, documentation } }
  })
}

/** `undefined` in the middle of a sentence, where Enter after an "if" is meant to end the line. */
export function snippetsBetweenTags({ language, file }: CodeDocument, offset: number): Completions | undefined {
  const word = /(?:^|[\r\n>])[ \t]*([a-z]*)$/.exec(file.text.slice(Math.max(0, offset - 200), offset))?.[1]
  if (word === undefined) return undefined
  return { span: { start: offset - word.length, end: offset }, items: completionsOf(BETWEEN_TAGS[language] ?? []) }
}

/** @param around the nodes at the cursor */
export function snippetsFor({ language, isBuildScript }: CodeDocument, around: readonly Node[]): Completion[] {
  if (language === 'markup') return completionsOf(MARKUP)
  return isBuildScript && !around.some(({ kind }) => kind === 'closure') ? completionsOf(SCRIPT) : []
}
