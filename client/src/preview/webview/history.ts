interface Visit {
  readonly address: string
  scrollY?: number
}

/** The pages that the frame has shown. The browser's own history is shared with the window, so it cannot be used. */
export class History {
  private visits: Visit[] = []
  private index = -1

  get current(): Visit | undefined {
    return this.visits[this.index]
  }

  canGo(step: number): boolean {
    return this.visits[this.index + step] !== undefined
  }

  go(step: number): void {
    if (this.canGo(step)) this.index += step
  }

  add(visit: Visit): void {
    this.index++
    this.visits = [...this.visits.slice(0, this.index), visit]
  }

  replace(address: string): void {
    if (this.current) this.visits[this.index] = { ...this.current, address }
    else this.add({ address })
  }
}
