import { constructor, declare, method, property } from '../../runtime/declare'
import { currentHost } from '../../runtime/host'
import { defineClass } from '../../runtime/registry'
import type { GroovyObject } from '../../runtime/value'
import type { Writer } from '../../runtime/writer'

const PrinterClass = defineClass('groovy.util.IndentPrinter', 'Writes indented lines, as for a MarkupBuilder.')

export class IndentPrinter implements GroovyObject {
  readonly groovyClass = PrinterClass
  level = 0

  constructor(
    private readonly out: Writer | undefined,
    private readonly indent = '  ',
    private readonly addsNewLines = true,
  ) {}

  print(text: string): void {
    if (this.out) this.out.write(text)
    else currentHost().print(text)
  }

  /** @param depth levels beyond its own */
  printIndent(depth = 0): void {
    this.print(this.indent.repeat(Math.max(0, this.level + depth)))
  }

  endLine(): void {
    if (this.addsNewLines) this.print('\n')
  }

  flush(): void {
    this.out?.flush()
  }
}

declare(PrinterClass, () => [
  constructor(
    "IndentPrinter(Writer out = System.out, String indent = '  ', boolean addsNewLines = true)",
    'One that writes there.',
    (out?: Writer, indent?: string, addsNewLines?: boolean) => new IndentPrinter(out, indent, addsNewLines),
  ),
  property(
    'int indentLevel',
    'How deep it indents.',
    (self: IndentPrinter) => self.level,
    (self: IndentPrinter, level: number) => void (self.level = level),
  ),
  method('void incrementIndent()', 'Indents one level more.', (self: IndentPrinter) => void self.level++),
  method('void decrementIndent()', 'Indents one level less.', (self: IndentPrinter) => void self.level--),
  method('void printIndent()', 'Writes the indentation.', (self: IndentPrinter) => self.printIndent()),
  method('void print(String text)', 'Writes the text.', (self: IndentPrinter, text: string) => self.print(text)),
  method("void println(String text = '')", 'Writes the text and ends the line.', (self: IndentPrinter, text = '') => {
    self.print(text)
    self.endLine()
  }),
  method('void flush()', 'Passes on what was written.', (self: IndentPrinter) => self.flush()),
])
