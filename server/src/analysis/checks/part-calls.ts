import { nearNames } from '../../source/suggestions'
import { faultOfCall } from '../../texts/markdown/part-calls'
import type { TextDocument } from '../index/text-index'
import { keysReadBy } from '../model/keys-read'
import type { Check, Context } from './check'

export const partCalls: Check<Context<TextDocument>> = {
  code: 'unclosed-part',
  severity: 'error',
  run({ site, document, report }) {
    const { file } = document
    for (const call of document.partCalls) {
      const { name, nameSpan, span, args } = call
      if (call.fault !== undefined) report(nameSpan, call.fault)
      const part = call.fault === undefined ? site.files.partOf(call) : undefined
      if (!part) continue
      const fault = faultOfCall(call, part.file.text)
      if (fault !== undefined) {
        const end = span.end + file.text.slice(span.end).search(/(?<=\S)[ \t]*(?:\r?\n[ \t]*\r?\n|\r?\n?$)|$/)
        const edits = [
          { place: file.at({ start: end, end }), text: `${/\r?\n/.exec(file.text)?.[0] ?? '\n'}{{< /${name} >}}` },
        ]
        report(nameSpan, fault, { fixes: [{ title: 'Close it after this paragraph', edits }] })
      }
      const { references, mayReadAny } = keysReadBy(site, part, 'render')
      const read = references.map((reference) => reference.name)
      const wanted = read.filter((each) => !args.some(({ key }) => key === each))
      for (const { key, keySpan, valueSpan } of mayReadAny ? [] : args) {
        if (key === undefined || read.includes(key)) continue
        const quoteLength = Number(/["'`]/.test(file.text[valueSpan.end]))
        const start = span.start + file.textOf({ start: span.start, end: keySpan.start }).trimEnd().length
        const place = file.at({ start, end: valueSpan.end + quoteLength })
        report(keySpan, `The part '${part.name}' never reads '${key}'.`, {
          code: 'unused-key',
          severity: 'warning',
          near: nearNames(key, wanted),
          fixes: [{ title: `Remove '${key}'`, edits: [{ place, text: '' }] }],
        })
      }
    }
  },
}
