import { parseArgs } from 'node:util'
import { didYouMean } from '../source/suggestions'
import { UsageError, type Arguments, type Command, type Flag } from './command'
import { COMMANDS, GLOBAL_FLAGS } from './commands'

/** `undefined` when none is named. No global flag takes a value, so the first word that is no flag is the command. */
export function commandNamedIn(words: readonly string[]): Command | undefined {
  const name = words.find((word) => !word.startsWith('-'))
  const command = COMMANDS.find((candidate) => candidate.name === name)
  if (command || name === undefined) return command
  const names = COMMANDS.map((candidate) => candidate.name)
  throw new UsageError(`There is no command '${name}'.${didYouMean(name, names)}`)
}

export function parseArguments(words: readonly string[], command: Command | undefined): Arguments {
  const known = [...(command?.flags ?? []), ...GLOBAL_FLAGS]
  const flags = new Map<string, string[]>()
  const operands: string[] = []
  for (const token of tokensOf(
    words.filter((_word, index) => index !== words.indexOf(command?.name ?? '')),
    known,
  )) {
    if (token.kind === 'positional') operands.push(token.value)
    if (token.kind !== 'option') continue
    const flag = known.find((candidate) => namesOf(candidate).includes(token.name))
    if (!flag) throw unknownFlag(token.rawName, known)
    // parseArgs leaves the `=` of `-b=preview` in the value.
    const value = token.inlineValue && token.rawName.length === 2 ? token.value.replace(/^=/, '') : token.value
    const values = flags.get(flag.name) ?? []
    const isMissing = !value || (!token.inlineValue && value.startsWith('-'))
    if (flag.value && isMissing) throw new UsageError(`'${token.rawName}' needs a value: ${flag.value}.`)
    if (!flag.value && value !== undefined) throw new UsageError(`'${token.rawName}' takes no value.`)
    if (values.length > 0 && !flag.isRepeatable) throw new UsageError(`'${token.rawName}' can be given only once.`)
    flags.set(flag.name, value === undefined ? values : [...values, value])
  }
  const spare = command?.operand?.endsWith('...') ? undefined : operands.at(command?.operand ? 1 : 0)
  if (spare !== undefined) {
    const hint = known.some(({ name }) => name === 'build') ? ` To run a build of that name, write '-b ${spare}'.` : ''
    throw new UsageError(`'${spare}' is one argument too many.${hint}`)
  }
  return { flags, operands }
}

/** Not strict, because the messages of parseArgs speak to programmers. */
function tokensOf(args: string[], flags: readonly Flag[]): NonNullable<ReturnType<typeof parseArgs>['tokens']> {
  const options = flags.flatMap((flag) => {
    const type = flag.value ? ('string' as const) : ('boolean' as const)
    return namesOf(flag).map((name) => [name, flag.short ? { type, short: flag.short } : { type }] as const)
  })
  return parseArgs({ args, options: Object.fromEntries(options), strict: false, tokens: true }).tokens
}

function namesOf({ name, alias }: Flag): string[] {
  return alias ? [name, alias] : [name]
}

function unknownFlag(typed: string, known: readonly Flag[]): UsageError {
  const names = known.flatMap(namesOf).map((name) => `--${name}`)
  return new UsageError(`There is no option '${typed}'.${didYouMean(typed, names)}`)
}
