import type { Node } from '../../groovy/syntax/tree'
import { nearNames } from '../../source/suggestions'
import { keysReadBy } from '../model/keys-read'
import { keysPassedBy } from '../model/script-keys'
import { isSiteVariable } from '../model/variables'
import type { Check } from './check'

export const unusedKey: Check = {
  code: 'unused-key',
  severity: 'warning',
  run({ site, document, report }) {
    const calls = site.callsIn(document)
    const calleeCounts = new Map<Node, number>()
    for (const { node } of calls) calleeCounts.set(node, (calleeCounts.get(node) ?? 0) + 1)
    for (const call of calls) {
      const callee = site.index.code.get(call.callee)
      // Where the code chooses between parts, a key may be for one of them.
      if (!callee || calleeCounts.get(call.node) !== 1) continue
      const { references, mayReadAny } = keysReadBy(site, callee, call.form)
      const read = references.map(({ name }) => name)
      const passed = keysPassedBy(call.node, document)
      for (const { name, place } of mayReadAny ? [] : passed) {
        const isShared = call.form === 'include' && (isSiteVariable(name) || callee.parsed.ownNames?.has(name))
        if (read.includes(name) || isShared) continue
        const wanted = read.filter((each) => !passed.some((key) => key.name === each))
        const near = nearNames(name, wanted)
        report(place.span, `The part '${callee.name}' never reads '${name}'.`, { near })
      }
    }
  },
}
