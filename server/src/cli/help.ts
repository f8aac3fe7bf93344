import type { Command, Flag } from './command'
import { COMMANDS, GLOBAL_FLAGS } from './commands'

type Row = readonly [term: string, description: string]

/** For a command, or for `ssg` itself. */
export function helpFor(command: Command | undefined): string {
  const paragraphs = command
    ? [
        `Usage: ssg ${synopsisOf(command)} [options]`,
        command.description,
        table('Options:', [...command.flags, ...GLOBAL_FLAGS].map(rowOf)),
      ]
    : [
        'Usage: ssg <command> [options]',
        'Builds static sites from Markdown texts and Groovy or EJS templates.',
        table(
          'Commands:',
          COMMANDS.map((each) => [synopsisOf(each), each.description]),
        ),
        table('Options:', GLOBAL_FLAGS.map(rowOf)),
        "Run 'ssg <command> --help' for the options of a command.",
      ]
  return paragraphs.join('\n\n')
}

function synopsisOf({ name, operand }: Command): string {
  return operand ? `${name} [${operand}]` : name
}

function rowOf({ name, alias, short, value, description }: Flag): Row {
  const spellings = `${short ? `-${short}, ` : '    '}--${name}${alias ? `, --${alias}` : ''}`
  return [value ? `${spellings} ${value}` : spellings, description]
}

function table(heading: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  return [heading, ...rows.map(([term, description]) => `  ${term.padEnd(width)}  ${description}`)].join('\n')
}
