import { writeFileSync } from 'node:fs'
import { Analysis } from '../analysis/analysis'
import { Formatter } from '../analysis/formatting/formatter'
import { CodeDocument } from '../analysis/index/code-document'
import type { Site } from '../analysis/model/site'
import { SiteCheck } from '../analysis/site-check'
import type { BuildFacts } from '../build/facts'
import { problemOfStop } from '../build/stopped'
import { withTimeLimit } from '../build/time-limit'
import type { ProjectOptions } from '../site/running/project-options'
import { counted } from '../source/counted'
import { encodeLike } from '../source/encode'
import { fromSystemPath, pathBelow, resolvePath } from '../source/paths'
import { errorAt, type Problem } from '../source/problem'
import { reasonOf } from '../source/system-errors'
import { ExitCode, UsageError, type Arguments } from './command'
import { unitOf } from './editor-config'
import { projectOptionsOf, requirePresence, silenced } from './open-project'
import type { Terminal } from './terminal'

export function run(args: Arguments, terminal: Terminal): ExitCode {
  const options = projectOptionsOf(args, terminal)
  const analysis = new Analysis(options.root, options.fileSystem, options.buildSrcDirs)
  const facts = factsOf(options, terminal)
  if (facts) analysis.learn(facts)
  const { site } = analysis
  const documents = documentsAt(site, args.operands.length > 0 ? args.operands : ['.'], terminal)
  const units = documents.map(unitOf)
  const formatter = new Formatter(site)
  const isCheck = args.flags.has('check')
  const refusals: Problem[] = []
  let changedCount = 0
  for (const [index, document] of documents.entries()) {
    const formatted = formatter.format(document, units[index])
    if ('refusal' in formatted) refusals.push(formatted.refusal)
    if ('refusal' in formatted || formatted.edits.length === 0) continue
    const failure = isCheck ? undefined : save(document, formatted.text, options)
    if (failure) refusals.push(failure)
    else changedCount++
    if (isCheck)
      terminal.report([
        errorAt(formatted.edits[0].place, 'not-formatted', "This file is not formatted. Run 'ssg format'."),
      ])
    else if (!failure) terminal.print(`${site.shown(document.file.path)}\n`)
  }
  terminal.report(refusals)
  const of = `${changedCount} of ${counted(documents.length, 'file')}`
  const left = refusals.length > 0 ? ` ${counted(refusals.length, 'file')} could not be formatted.` : ''
  const hasFailed = refusals.length > 0 || (isCheck && changedCount > 0)
  terminal.say(terminal.paint(hasFailed ? 'red' : 'green', `${isCheck ? 'Would change' : 'Changed'} ${of}.${left}`))
  return hasFailed ? ExitCode.problems : ExitCode.fine
}

/** Only a run of the script shows all the files that it adds, and which templates make something other than HTML. */
function factsOf(options: ProjectOptions, terminal: Terminal): readonly BuildFacts[] | undefined {
  const warnOf = (errors: readonly Problem[]): void =>
    terminal.report(errors.map((error) => ({ ...error, severity: 'warning' })))
  const facts = withTimeLimit(silenced(options), (limit, limited) => {
    const check = new SiteCheck(limited, (path) => limit.begin(path), limit)
    try {
      requirePresence(limit.run(() => check.live.project()).problems, options)
      const { facts, problems } = check.survey()
      if (!facts) warnOf(problems.filter(({ severity }) => severity === 'error'))
      return facts
    } catch (error) {
      warnOf([problemOfStop(error)])
      return undefined
    }
  })
  if (!facts) terminal.say('The script fails, so only their names and texts tell which templates make HTML.')
  return facts
}

function documentsAt(site: Site, typed: readonly string[], terminal: Terminal): CodeDocument[] {
  const found = typed.flatMap((name) => {
    const path = resolvePath(terminal.folder, fromSystemPath(name))
    const kind = site.index.kindOf(path)
    if (!kind) throw new UsageError(`There is no file or folder '${name}'.`)
    const named = kind === 'file' ? [site.documentAt(path)] : [...site.index.code.values()]
    const own = named
      .filter((each) => each instanceof CodeDocument)
      .filter(({ file }) => pathBelow(path, file.path) !== undefined)
    // A hook or a shell's pattern may name any file, so this is no failure.
    if (own.length === 0) terminal.say(`Left out '${name}', since it has no template or Groovy file of this site.`)
    return own
  })
  return [...new Map(found.map((document) => [document.file.path, document])).values()]
}

/** It writes through the file that is there, which so keeps its permissions and its links. */
function save({ file }: CodeDocument, text: string, { fileSystem }: ProjectOptions): Problem | undefined {
  try {
    writeFileSync(file.path, encodeLike(fileSystem.readBytes(file.path) ?? new Uint8Array(), text))
    return undefined
  } catch (error) {
    return errorAt(file.at(), 'write-failed', `The file cannot be written: ${reasonOf(error)}.`)
  }
}
