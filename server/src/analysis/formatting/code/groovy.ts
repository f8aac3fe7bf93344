import { readScript } from '../../../groovy/syntax/lexer'
import { ProblemList } from '../../../groovy/syntax/problem-list'
import { Scanner } from '../../../groovy/syntax/scanner'
import { readTemplate } from '../../../groovy/syntax/template-text'
import type { Token as GroovyToken } from '../../../groovy/syntax/tokens'
import type { Node, Program } from '../../../groovy/syntax/tree'
import { walk } from '../../../groovy/syntax/walk'
import type { SourceFile, Span } from '../../../source/source-file'
import {
  byStart,
  colonOf,
  Outline,
  TokenFinder,
  tokenOf,
  withComments,
  within,
  type CodeTag,
  type Token,
} from './tokens'

export function readGroovy(file: SourceFile, program: Program): { tokens: Token[]; outline: Outline } {
  const lexed = readScript(new Scanner(file.text, new ProblemList(file), false))
  const words = wordsAmong(file, lexed)
  return {
    tokens: withComments(file.text, words, program.comments),
    outline: outlineOf(program, new TokenFinder(words)),
  }
}

export function readGsp(file: SourceFile, program: Program): { tags: CodeTag[]; outline: Outline } {
  const { text } = file
  const lexed = readTemplate(new Scanner(text, new ProblemList(file), true))
  const remarks = program.comments.filter(({ start }) => text.startsWith('<%--', start))
  const remarkEnds = new Map(remarks.map(({ start, end }) => [start, end]))
  const tags = remarks.map((span): CodeTag => ({ ...span, kind: 'remark', opener: '<%--', closer: '--%>', tokens: [] }))
  const add = (kind: CodeTag['kind'], { start, end }: Span, opener: string, own: readonly GroovyToken[]): void => {
    const tokens = withComments(text, wordsAmong(file, own), within(program.comments, { start, end }))
    tags.push({ kind, start, end, opener, closer: opener === '${' ? '}' : '%>', tokens })
  }
  let first = 0
  lexed.forEach((token, index) => {
    if (token.kind === '%>') {
      let start = text.indexOf('<%', lexed[first - 1]?.end)
      while (remarkEnds.has(start)) start = text.indexOf('<%', remarkEnds.get(start))
      add('statements', { start, end: token.end }, '<%', lexed.slice(first, index))
    } else if (token.kind === 'text') {
      for (const part of token.parts ?? []) {
        if (part.kind === 'code') add('value', part, text[part.start] === '$' ? '${' : '<%=', part.tokens)
      }
    } else return
    first = index + 1
  })
  const words = tags.sort(byStart).flatMap(({ tokens }) => tokens.filter(({ kind }) => kind !== 'comment'))
  return { tags, outline: outlineOf(program, new TokenFinder(words)) }
}

function wordsAmong({ text }: SourceFile, lexed: readonly GroovyToken[]): Token[] {
  return lexed.filter(({ kind }) => kind !== 'end').map((token) => tokenOf(text, token))
}

function outlineOf(program: Program, tokens: TokenFinder): Outline {
  const outline = new Outline()
  const written = new Set<Node>()
  walk(program, (node) => {
    if (node.kind === 'write') written.add(node.value)
    if (node.kind === 'interpolated' && !written.has(node)) return false
    noteStarts(node, outline, tokens)
    noteSpaces(node, outline, tokens)
    return true
  })
  return outline
}

function noteStarts(node: Node, outline: Outline, tokens: TokenFinder): void {
  const { starts, bodies, cases, noteStarts: note } = outline
  const level = starts.get(node.start) ?? 0
  const noteBody = (body: Node): void => note(body.kind === 'block' ? [] : [body], level + 1)
  if ('annotations' in node) for (const annotation of node.annotations) note([tokens.after(annotation)], level)
  switch (node.kind) {
    case 'program':
      return note([...node.imports, ...node.classes, ...node.methods, ...node.statements])
    case 'class':
      // The body of `new T() { }` belongs to the line that it opens on, as a closure does.
      if (node.name.text !== '') bodies.add(tokens.next('{', node.recordComponents.at(-1) ?? node.name))
      return note([...node.enumConstants, ...node.members])
    case 'block':
      bodies.add(node.start)
      return note(node.statements)
    case 'closure':
      // A lambda may have one expression and no braces.
      return note(tokens.before({ start: node.end, end: node.end })?.text === '}' ? node.statements : [])
    case 'interpolation':
      return note(node.statements)
    case 'list':
      return note(node.items)
    case 'if':
      noteBody(node.then)
      if (node.otherwise) note([tokens.before(node.otherwise)], level)
      if (node.otherwise?.kind === 'if') return note([node.otherwise], level)
      return node.otherwise && noteBody(node.otherwise)
    case 'while':
      if (node.bodyFirst) note([tokens.after(node.body)], level)
      return noteBody(node.body)
    case 'for':
    case 'forIn':
      return noteBody(node.body)
    case 'try':
      return note([...node.catches, node.finalizer && tokens.before(node.finalizer)], level)
    case 'labelled':
      return note([node.body], level)
    case 'switch':
    case 'switchExpression':
      return note(node.cases)
    case 'case': {
      const hasBraces = node.statements.length > 0 && tokens.before(node.statements[0])?.text === '{'
      cases.add(node.start)
      return note(node.statements, hasBraces ? 0 : 1)
    }
  }
}

function noteSpaces(node: Node, outline: Outline, tokens: TokenFinder): void {
  switch (node.kind) {
    case 'binary':
    case 'assignment':
      return outline.spaceAround(node.operatorSpan)
    case 'conditional':
      outline.spaceAround(tokens.before(node.then))
      return outline.spaceAround(tokens.before(node.otherwise))
    case 'forIn':
      return outline.spaceAround(tokens.before(node.iterable))
    case 'assert':
      return outline.spaceAround(node.message && colonOf(tokens.before(node.message)))
    case 'entry':
      return outline.spaceAfter(tokens.before(node.value))
  }
}
