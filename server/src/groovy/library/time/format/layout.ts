import { IllegalStateException, raise } from '../../../runtime/exceptions'
import { NumberElement, optional, sequence, type Element } from './elements'

/** Collects the elements of a format. */
export class Layout {
  /** The innermost optional section is last. */
  private readonly sections: Element[][] = [[]]
  /** The number of varying width that the numbers of fixed width after it take their digits from. */
  private leadingNumber: NumberElement | undefined

  get isInOptional(): boolean {
    return this.sections.length > 1
  }

  add(...elements: Element[]): this {
    for (const element of elements) {
      const number = element instanceof NumberElement ? element : undefined
      if (number && this.leadingNumber && number.minWidth === number.maxWidth) {
        this.leadingNumber.reservedDigits += number.minWidth
      } else this.leadingNumber = number
      this.sections[this.sections.length - 1].push(element)
    }
    return this
  }

  /** For digits that belong to no NumberElement, such as those of a fraction. */
  reserveDigits(count: number): this {
    if (this.leadingNumber) this.leadingNumber.reservedDigits += count
    return this
  }

  startOptional(): this {
    this.leadingNumber = undefined
    this.sections.push([])
    return this
  }

  endOptional(): this {
    if (!this.isInOptional) {
      raise(IllegalStateException, 'Cannot call optionalEnd() as there was no previous call to optionalStart()')
    }
    return this.add(optional(sequence(this.sections.pop() ?? [])))
  }

  finish(): Element {
    while (this.isInOptional) this.endOptional()
    return sequence([...this.sections[0]])
  }
}
