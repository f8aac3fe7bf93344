import { stringIn } from '../../groovy/types/literals'
import { BuildList } from '../../script/build-list'
import { buildsDeclaredIn } from '../model/declared-builds'
import type { Check } from './check'

/**
 * Duplicate builds, unknown parents and cycles, where the script spells out all its builds. Else its run finds them.
 */
export const buildDeclarations: Check = {
  code: 'unknown-parent',
  severity: 'error',
  run({ document, typed, report }) {
    const declared = document.isBuildScript ? buildsDeclaredIn(document) : []
    const { all, computed } = document.fileReferences()
    const callCount = typed.calls.filter(({ name }) => name === 'build' || name === 'abstractBuild').length
    const isSpeltOut = declared.every(({ name }) => !name || name.kind === 'string') && !computed.has('build')
    if (!isSpeltOut || callCount !== declared.length) return
    const builds = new BuildList()
    for (const { call, name, isAbstract } of declared) {
      const parents = all.filter(({ kind, node }) => kind === 'build' && node === call).map((parent) => parent.name)
      builds.add({
        name: stringIn(name),
        isAbstract,
        parents,
        settings: { blocks: [] },
        place: document.file.at(call.name),
      })
    }
    for (const { place, message, code, notes } of builds.check()) report(place.span, message, { code, notes })
  },
}
