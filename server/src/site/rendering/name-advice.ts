/** Advice for a name that a template uses alone, although it is a key of something. */
import type { GroovyMap } from '../../groovy/runtime/collections'
import type { Thrown } from '../../groovy/runtime/exceptions'
import type { Place } from '../../source/source-file'
import { TITLE_SPELLINGS } from '../running/site-spec'
import type { HtmlTask } from '../tasks/html-tasks'

/** @param binding `undefined` outside a part */
export function adviseOnName(thrown: Thrown, task: HtmlTask, binding: GroovyMap | undefined): void {
  const [place] = thrown.trace
  const report = thrown.report?.()
  if (!place || !report || /Did you mean|To write a/.test(report.message)) return
  const name = place.file.textOf(place.span)
  let advice = ''
  if (report.code === 'unknown-name') {
    const holder = holderOf(name, task, binding)
    advice = holder ? ` Did you mean '${holder}.${name}'?` : adviceOnDollar(place)
  } else if (report.code === 'unknown-member' && report.message.startsWith('Text has no property')) {
    advice = ` Did you mean 'frontMatter.${name}'?`
  }
  if (advice !== '') thrown.report = () => ({ code: report.code, message: report.message + advice })
}

function holderOf(name: string, { build, text }: HtmlTask, binding: GroovyMap | undefined): string | undefined {
  if (binding?.has(name)) return 'binding'
  if (text && name === 'frontMatter') return 'text'
  if (text?.frontMatter.entryOf(name)) return 'text.frontMatter'
  if (build.globals.has(name)) return 'globals'
  if (build.data.has(name)) return 'data'
  return [TITLE_SPELLINGS[0], 'baseUrl'].includes(name) ? 'siteSpec' : undefined
}

/** JavaScript in a GSP page has dollar signs of its own. */
function adviceOnDollar({ file, span }: Place): string {
  const before = file.text.slice(0, span.start)
  const isInScript = before.lastIndexOf('<script') > before.lastIndexOf('</script')
  const isSuspect = isInScript && file.path.endsWith('.gsp') && /\$(?:\{\s*)?$/.test(before.slice(-20))
  return isSuspect ? " To write a '$' as it is, use '\\$'." : ''
}
