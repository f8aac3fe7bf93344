import { initProject } from '../site/starting/init'
import { isStarter, STARTERS } from '../site/starting/starters'
import { formatPath } from '../source/format-problem'
import { fromSystemPath, resolvePath } from '../source/paths'
import { ExitCode, UsageError, type Arguments } from './command'
import type { Terminal } from './terminal'

export function run({ flags, operands: [operand = '.'] }: Arguments, terminal: Terminal): ExitCode {
  const root = resolvePath(terminal.folder, fromSystemPath(operand) || '/')
  const skeleton = flags.has('skeleton')
  const [starter] = flags.get('starter') ?? []
  if (starter !== undefined && !isStarter(starter))
    throw new UsageError(`There is no starter '${starter}'. Choose ${STARTERS.join(', ')}.`)
  if (starter && skeleton) throw new UsageError("Choose either '--skeleton' or '--starter'.")
  const { created, kept, problems } = initProject(root, starter ?? (skeleton ? 'skeleton' : 'empty'))
  const isHere = root === terminal.folder
  const prefix = isHere ? '' : `${formatPath(root, terminal.folder)}/`
  for (const path of created) terminal.say(`${terminal.paint('green', 'created')} ${prefix}${path}`)
  for (const path of kept) terminal.say(`${terminal.paint('yellow', 'kept')}    ${prefix}${path} (already there)`)
  terminal.report(problems)
  if (problems.length > 0) return ExitCode.problems
  const build = `'ssg build'${isHere ? '' : ` in ${prefix}`}`
  if (created.length === 0) terminal.say('Nothing was changed.')
  else if (starter)
    terminal.say(`Next, run ${build.replace('build', 'serve')} to look at the site, or 'ssg build' to write it.`)
  else if (skeleton) terminal.say(`Next, run ${build} and open build/page.html.`)
  else terminal.say(`Next, add a page such as pages/index.gsp and run ${build}.`)
  return ExitCode.fine
}
