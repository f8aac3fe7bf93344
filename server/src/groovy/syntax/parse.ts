import { errorAt, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { matchBrackets } from './brackets'
import { readScript } from './lexer'
import { Parser } from './parser'
import { ProblemList, TooDeep } from './problem-list'
import { Scanner } from './scanner'
import { parseStatements } from './statements'
import { readTemplate } from './template-text'
import type { Program } from './tree'

export interface ParseResult {
  readonly program: Program
  /** In source order. */
  readonly problems: Problem[]
}

export function parseGroovy(file: SourceFile): ParseResult {
  return parseFile(file, false)
}

export function parseGsp(file: SourceFile): ParseResult {
  return parseFile(file, true)
}

function parseFile(file: SourceFile, isTemplate: boolean): ParseResult {
  const whole = { kind: 'program', start: 0, end: file.text.length } as const
  const problems = new ProblemList(file)
  try {
    const scanner = new Scanner(file.text, problems, isTemplate)
    const tokens = isTemplate ? readTemplate(scanner) : readScript(scanner)
    matchBrackets(tokens)
    const parser = new Parser(file.text, tokens, problems, isTemplate)
    const statements = parseStatements(parser)
    const { packageName, imports, classes, methods } = parser
    return {
      program: { ...whole, packageName, imports, classes, methods, statements, comments: scanner.comments },
      problems: problems.items.sort((a, b) => a.place.span.start - b.place.span.start),
    }
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error
    return {
      program: { ...whole, imports: [], classes: [], methods: [], statements: [], comments: [] },
      problems: [errorAt(file.at(error.span), 'too-deep', error.message)],
    }
  }
}
