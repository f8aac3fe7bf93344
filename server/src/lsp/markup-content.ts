import { MarkupKind, type MarkupContent } from 'vscode-languageserver/node'
import type { Description } from '../analysis/features/descriptions'

/** @param formats those that the client takes, the one it prefers first */
export function markupOf(
  { signature, documentation, remark, samples = [], language }: Partial<Description>,
  formats: readonly string[] | undefined,
): MarkupContent {
  const values = samples.map(({ text, label }) => (label ? `${text}  // ${label}` : text)).join('\n')
  if (!formats?.includes(MarkupKind.Markdown)) {
    return {
      kind: MarkupKind.PlainText,
      value: [signature, documentation, remark, values].filter(Boolean).join('\n\n'),
    }
  }
  const code = signature && fenced(signature, language)
  const parts = [code, documentation, remark && escaped(remark), values && fenced(values)]
  return { kind: MarkupKind.Markdown, value: parts.filter(Boolean).join('\n\n') }
}

/** With a fence that is longer than any in the text, which therefore stays text. */
function fenced(text: string, language = 'groovy'): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return `${fence}${language}\n${text}\n${fence}`
}

function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>&#!|~$]/g, '\\$&')
}
