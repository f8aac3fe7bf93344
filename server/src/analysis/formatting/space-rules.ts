/** The elements in which the site's styles make white space show. */
import { extensionOf } from '../../source/paths'
import { lazy } from '../../source/lazy'
import type { Site } from '../model/site'
import type { Surroundings } from './text/layout'

const KEEPS_SPACE = /white-space(?:-collapse)?\s*:\s*(?:pre(?!-line)|break-spaces|preserve(?!-breaks))/i
/** Those of Tailwind, whose sheet is often made by another tool. */
const UTILITY_CLASS = /(?<![\w-])whitespace-(?:pre(?!-line)|break-spaces)/
const COMMENT = /\/\*[^]*?\*\//g

/** What a selector asks of the element itself. Its ancestors are not looked at, so it may match too much. */
interface Subject {
  readonly name: string | undefined
  readonly id: string | undefined
  readonly classes: readonly string[]
  readonly attributes: readonly string[]
}

export function spaceRulesOf({ index, targets }: Site): Surroundings['showsSpace'] {
  const subjects = lazy(() => {
    const sheets = [...targets.all.values()].filter((path) => extensionOf(path ?? '') === '.css')
    const templates = [...index.code.values()].filter(({ isTemplate }) => isTemplate)
    const texts = [
      ...sheets.map((path = '') => index.read(path)?.text ?? ''),
      ...templates.map(({ hasTags, html, file }) => (hasTags ? html() : file.text)),
    ]
    return texts.filter((css) => KEEPS_SPACE.test(css)).flatMap(subjectsIn)
  })
  return (name, attributes) => {
    const [classes = '', style = ''] = [attributes.get('class'), attributes.get('style')]
    if (KEEPS_SPACE.test(style) || UTILITY_CLASS.test(classes) || attributes.get('xml:space') === 'preserve')
      return true
    const own = classes.split(/[\s'"`${}<>]+/)
    return subjects().some(
      (subject) =>
        (subject.name ?? name) === name &&
        (subject.id === undefined || subject.id === attributes.get('id')) &&
        subject.classes.every((each) => own.includes(each)) &&
        subject.attributes.every((each) => attributes.has(each)),
    )
  }
}

function subjectsIn(css: string): Subject[] {
  const selectors: string[] = []
  const open: string[] = []
  for (const [, text, mark] of css.replace(COMMENT, '').matchAll(/([^{};]*)([{};]|$)/g)) {
    if (mark === '{') open.push(text.replace(/^[^]*<style[^>]*>/i, ''))
    else if (KEEPS_SPACE.test(text)) selectors.push(open.findLast((prelude) => !/^\s*@/.test(prelude)) ?? '')
    if (mark === '}') open.pop()
  }
  return selectors.flatMap(subjectsOf)
}

function subjectsOf(list: string): Subject[] {
  const alternatives = Array.from(list.matchAll(/:(?:is|where)\(([^()]*)\)/g), ([, inner]) => inner)
  const plain = list.replace(/(\[[\w-]+)[^\]]*\]/g, '$1]').replace(/\([^()]*\)/g, '')
  return [plain, ...alternatives].flatMap((each) => each.split(',')).flatMap(subjectOf)
}

/** Where the last step says nothing, as `*` does, the one before stands in, since all that is in it is left alone too. */
function subjectOf(selector: string): Subject[] {
  const compounds = selector.trim().split(/[\s>+~]+/)
  // What stands in a `pre` is left alone anyway, and `::before` holds nothing of the template's.
  if (compounds.some((compound) => /^pre\b/i.test(compound)) || /::|:before|:after/.test(selector)) return []
  const subjects = compounds.map((compound): Subject => {
    const all = (pattern: RegExp): string[] =>
      Array.from(compound.matchAll(pattern), ([, name]) => name.replaceAll('\\', ''))
    const name = /^[a-z][\w-]*/i.exec(compound)?.[0].toLowerCase()
    return { name, id: all(/#([\w-]+)/g).at(0), classes: all(/\.((?:[\w-]|\\.)+)/g), attributes: all(/\[([\w-]+)/g) }
  })
  return subjects.filter(({ name, id, classes, attributes }) => name || id || classes[0] || attributes[0]).slice(-1)
}
