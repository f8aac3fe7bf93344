import { Writer } from '../../groovy/runtime/writer'

/**
 * Holds the depth of the tags, which a page shares with its layouts and includes. It indents only when it is asked to.
 */
export class IndentingWriter extends Writer {
  level = 0

  constructor(
    private readonly target: Writer,
    private readonly indentation: string,
  ) {
    super()
  }

  write(text: string): void {
    this.target.write(text)
  }

  writeIndentation(): void {
    this.target.write(this.indentation.repeat(this.level))
  }

  override flush(): void {
    this.target.flush()
  }
}
