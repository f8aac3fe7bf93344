import { simpleNameOf } from '../../groovy/compiler/class-names'
import type { Edit, Fix } from '../edits'
import type { CodeDocument } from '../index/code-document'
import type { Site } from './site'

/** It adds nothing to the page, so in GSP it brings no line end outside a tag. */
export function importing({ file, language, parsed: { program } }: CodeDocument, className: string): Edit {
  const { text } = file
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  const statement = `import ${className}`
  const at = (offset: number, inserted: string): Edit => ({
    place: file.at({ start: offset, end: offset }),
    text: inserted,
  })
  const last = program.imports.at(-1)
  if (last) {
    const before = text.slice(file.lineAround(last.start).start, last.start)
    return at(last.end, before.trim() === '' ? lineEnd + before + statement : `; ${statement}`)
  }
  if (language === 'gsp') {
    const [opening, indent] = /^<%[ \t]*\r?\n(?=([ \t]*))/.exec(text) ?? []
    return opening ? at(opening.length, indent + statement + lineEnd) : at(0, `<% ${statement} %>`)
  }
  const head = program.packageName?.end ?? (text.startsWith('#!') ? file.lineSpan(1).end : undefined)
  return head === undefined ? at(0, statement + lineEnd + lineEnd) : at(head, lineEnd + lineEnd + statement)
}

/** One for each class of that name, the site's own first. EJS has no imports. */
export function importFixes({ classes }: Site, document: CodeDocument, name: string): Fix[] {
  const names =
    document.language === 'ejs'
      ? []
      : classes.knownNames().filter((each) => each !== name && simpleNameOf(each) === name)
  return names.map((each) => ({ title: `Add 'import ${each}'`, edits: [importing(document, each)] }))
}
