import type { Call } from '../../groovy/syntax/tree'
import { nameOfCall } from '../../groovy/types/literals'
import { nearNames } from '../../source/suggestions'
import type { CodeDocument } from '../index/code-document'
import { isOfModel } from '../model/keys-read'
import { keysPassedBy } from '../model/script-keys'
import type { Site } from '../model/site'
import type { Check, CodeContext } from './check'

/**
 * A model travels on through layouts and includes, and classes can read it too. So a key of one is only doubted where
 * no other file has its name, and it is nearly a name that is read and not given.
 */
export const misspeltModelKey: Check = {
  code: 'unused-key',
  severity: 'warning',
  run(context) {
    const { site, document, report } = context
    for (const { call, reader } of modelsGivenIn(context)) {
      const passed = keysPassedBy(call, document)
      const read = namesReadFrom(site, reader)
      const wanted = [...read].filter((name) => !passed.some((key) => key.name === name))
      for (const { name, place } of passed.filter((key) => !read.has(key.name))) {
        const near = nearNames(name, wanted)
        if (near.length > 0 && !isNamedElsewhere(site, document, name)) {
          report(place.span, `'${site.shown(reader.file.path)}' never reads '${name}'.`, { near })
        }
      }
    }
  },
}

function modelsGivenIn({ site, document }: CodeContext): { call: Call; reader: CodeDocument }[] {
  return document.fileReferences().all.flatMap((reference) => {
    const { kind, node } = reference
    const takesModel = kind === 'page' || (kind === 'layout' && node?.kind === 'call' && nameOfCall(node) === 'layout')
    const reader = takesModel ? site.index.code.get(site.files.resolve(reference, document) ?? '') : undefined
    return reader && node?.kind === 'call' ? [{ call: node, reader }] : []
  })
}

function namesReadFrom(site: Site, first: CodeDocument): Set<string> {
  const names = new Set<string>()
  for (const document of site.reachedFrom(first, ({ inherits }) => inherits)) {
    for (const reference of site.typed(document).references) {
      if (isOfModel(reference, document)) names.add(reference.name)
    }
  }
  return names
}

/** As anything but the key of a map. */
function isNamedElsewhere(site: Site, giver: CodeDocument, name: string): boolean {
  const word = new RegExp(`\\b${name.replace(/\W/g, '.')}\\b(?!['"]?\\s*:)`)
  return [...site.index.code.values()].some(({ file }) => file.path !== giver.file.path && word.test(file.text))
}
