import { parseJson } from '../../groovy/library/json/slurper'
import { asThrown } from '../../groovy/runtime/failure'
import type { Value } from '../../groovy/runtime/value'
import type { SourceFile, Span } from '../../source/source-file'
import { parseTable } from '../../texts/data/table'
import { parseToml } from '../../texts/data/toml'
import { parseYamlData, type YamlResult } from '../../texts/data/yaml'
import { groovyValueOf } from './data-values'

export type ParsedData = { readonly value: Value } | { readonly message: string; readonly span: Span }

/** By extension. */
export const DATA_FORMATS: ReadonlyMap<string, (file: SourceFile) => ParsedData> = new Map([
  ['.json', readJson],
  ['.yaml', ({ text }) => resultOf('YAML', parseYamlData(text))],
  ['.yml', ({ text }) => resultOf('YAML', parseYamlData(text))],
  ['.toml', ({ text }) => resultOf('TOML', parseToml(text))],
  ['.csv', (file) => readTable(file, ',')],
  ['.tsv', (file) => readTable(file, '\t')],
])

function readJson({ text }: SourceFile): ParsedData {
  try {
    return { value: parseJson(text, { refusesRest: true }) }
  } catch (error) {
    const { message, details } = asThrown(error)
    const reason = message?.replace(/ at line .*/, '.')
    return { message: `This file is not valid JSON. ${reason}`, span: spanAt(Number(details.get('offset') ?? 0)) }
  }
}

function resultOf(format: string, { data, error }: YamlResult): ParsedData {
  if (!error) return { value: groovyValueOf(data) }
  return { message: `This file is not valid ${format}. ${error.message}`, span: spanAt(error.span.start) }
}

function readTable(file: SourceFile, separator: string): ParsedData {
  const table = parseTable(file.text, separator)
  if ('rows' in table) return { value: groovyValueOf(table.rows) }
  return {
    message: `This file cannot be read as a table. ${table.fault.message}`,
    span: file.lineSpan(table.fault.line),
  }
}

function spanAt(start: number): Span {
  return { start, end: start + 1 }
}
