import type { AnyNode, Comment, Options, Token as AcornToken } from 'acorn'
import { lazy } from '../../../source/lazy'
import type { Span } from '../../../source/source-file'
import { walkJavaScript } from '../../../templates/ejs/walk'
import { colonOf, Outline, TokenFinder, tokenOf, withComments, within, type CodeTag, type Token } from './tokens'

const acorn = lazy(() => require('acorn') as typeof import('acorn'))

const OPTIONS: Options = {
  ecmaVersion: 'latest',
  preserveParens: true,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
}

export interface JavaScript {
  readonly program: AnyNode
  readonly tokens: readonly Token[]
  readonly outline: Outline
}

/** `undefined` where the code has a mistake. */
export function readJavaScript(code: string): JavaScript | undefined {
  const [lexed, comments]: [AcornToken[], Comment[]] = [[], []]
  const literals: Span[] = []
  try {
    const program = acorn().parse(code, { ...OPTIONS, onToken: lexed, onComment: comments })
    walkJavaScript(program, (node) => void (node.type === 'TemplateLiteral' && literals.push(node)))
    const words = [...literals, ...lexed].map((span) => tokenOf(code, span)).filter(({ text }) => text !== '')
    const tokens = withComments(code, words, comments)
    const outline = new Outline()
    const finder = new TokenFinder(tokens.filter(({ kind }) => kind !== 'comment'))
    walkJavaScript(program, (node) => {
      noteStarts(node, outline, finder)
      noteSpaces(node, outline, finder)
      return node.type !== 'TemplateLiteral'
    })
    return { program, tokens, outline }
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined
    throw error
  }
}

/**
 * @param textSpans what stands between the tags
 * @param tokens of the code of all tags, at their offsets in `text`
 */
export function ejsTagsIn(text: string, textSpans: readonly Span[], tokens: readonly Token[]): CodeTag[] {
  return textSpans.slice(1).map(({ start: end }, index) => {
    const start = textSpans[index].end
    const opener = /^<%[-=_#]?/.exec(text.slice(start, start + 3))?.[0] ?? ''
    const closer = /[-_]?%>$/.exec(text.slice(start + opener.length, end))?.[0] ?? ''
    const kind = opener === '<%#' ? 'remark' : /[-=]/.test(opener) ? 'value' : 'statements'
    const own = within(tokens, { start: start + opener.length, end: end - closer.length })
    // The program has no `;` that ends a value.
    const rest = { start: own.at(-1)?.end ?? end, end: end - closer.length }
    const semicolon = rest.start + text.slice(rest.start, rest.end).indexOf(';')
    if (semicolon >= rest.start) own.push(tokenOf(text, { start: semicolon, end: semicolon + 1 }))
    return { kind, start, end, opener, closer, tokens: own }
  })
}

function noteStarts(node: AnyNode, outline: Outline, tokens: TokenFinder): void {
  const { starts, bodies, cases, noteStarts: note } = outline
  const level = starts.get(node.start) ?? 0
  const noteBody = (body: AnyNode): void => note(body.type === 'BlockStatement' ? [] : [body], level + 1)
  switch (node.type) {
    case 'Program':
      return note(node.body)
    case 'BlockStatement':
    case 'StaticBlock':
      return note(node.body)
    case 'ClassBody':
      bodies.add(node.start)
      return note(node.body)
    case 'ObjectExpression':
    case 'ObjectPattern':
      return note(node.properties)
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
      return note(node.specifiers)
    case 'IfStatement':
      noteBody(node.consequent)
      if (node.alternate) note([tokens.before(node.alternate)], level)
      if (node.alternate?.type === 'IfStatement') return note([node.alternate], level)
      return node.alternate ? noteBody(node.alternate) : undefined
    case 'DoWhileStatement':
      note([tokens.after(node.body)], level)
      return noteBody(node.body)
    case 'WhileStatement':
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return noteBody(node.body)
    case 'TryStatement':
      return note([node.handler, node.finalizer && tokens.before(node.finalizer)], level)
    case 'LabeledStatement':
      return note([node.body], level)
    case 'SwitchStatement':
      return note(node.cases)
    case 'SwitchCase':
      cases.add(node.start)
      return note(node.consequent, 1)
  }
}

function noteSpaces(node: AnyNode, outline: Outline, tokens: TokenFinder): void {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return outline.spaceAround(tokens.before(node.right))
    case 'ConditionalExpression':
      outline.spaceAround(tokens.before(node.consequent))
      return outline.spaceAround(tokens.before(node.alternate))
    case 'Property':
      return outline.spaceAfter(colonOf(tokens.before(node.value)))
  }
}
