/** The messages of a failed `assert`. */
import { inspect, stringOf } from './display'
import { AssertionError, PowerAssertionError, Thrown } from './exceptions'
import type { Value } from './value'

/** Collects the values of the parts of a condition while it is computed. */
export class AssertionRecord {
  private readonly values: { column: number; value: Value }[] = []

  /** @param column counts from 0, in the text of the statement on one line */
  note<T extends Value>(column: number, value: T): T {
    this.values.push({ column, value })
    return value
  }

  /** Draws each value below its part, as Groovy does: from the right, each on the first line where it has room. */
  failure(statement: string): Thrown {
    const lines = [statement, '']
    const firstTaken = [0, 0]
    const values = this.values.toSorted((a, b) => b.column - a.column)
    for (const [index, { column, value }] of values.entries()) {
      if (values[index + 1]?.column === column) continue
      const rows = inspect(value).split(/\r\n|\r|\n/)
      const end = rows.length === 1 ? column + rows[0].length : Infinity
      let line = 1
      for (; line < lines.length && end >= firstTaken[line]; line++) {
        lines[line] = placed(lines[line], '|', column)
        if (line > 1) firstTaken[line] = column + 1
      }
      for (const [offset, row] of rows.entries()) {
        lines[line + offset] = placed(lines[line + offset] ?? '', row, column)
        firstTaken[line + offset] = column
      }
    }
    return new Thrown(PowerAssertionError, lines.join('\n'))
  }
}

function placed(line: string, text: string, column: number): string {
  return line.padEnd(column).slice(0, column) + text + line.slice(column + text.length)
}

export function assertionWithMessage(message: Value, expression: string, variables: [string, Value][]): Thrown {
  const values = variables.map(([name, value]) => `${name} = ${stringOf(value)}`).join(', ')
  return new Thrown(AssertionError, `${stringOf(message)}. Expression: ${expression}${values && `. Values: ${values}`}`)
}
