interface Branch<T> {
  /** What all keys below have in common after the branches above. */
  label: string
  value: T | undefined
  children: Map<string, Branch<T>>
}

/** Finds the longest key at an offset of a text, in a time that does not depend on how many keys there are. */
export class PrefixTree<T> {
  private readonly root: Branch<T> = { label: '', value: undefined, children: new Map() }

  update(key: string, change: (known: T | undefined) => T): void {
    let branch = this.root
    let offset = 0
    while (offset < key.length) {
      let child = branch.children.get(key[offset])
      if (!child) {
        child = { label: key.slice(offset), value: undefined, children: new Map() }
        branch.children.set(key[offset], child)
      } else if (!key.startsWith(child.label, offset)) {
        split(child, sharedLength(child.label, key, offset))
      }
      offset += child.label.length
      branch = child
    }
    branch.value = change(branch.value)
  }

  longestAt(text: string, start: number): T | undefined {
    let found: T | undefined
    let offset = start
    let branch = this.root.children.get(text[offset])
    while (branch && text.startsWith(branch.label, offset)) {
      found = branch.value ?? found
      offset += branch.label.length
      branch = branch.children.get(text[offset])
    }
    return found
  }
}

function sharedLength(label: string, key: string, offset: number): number {
  let length = 0
  while (label[length] === key[offset + length]) length++
  return length
}

function split<T>(branch: Branch<T>, length: number): void {
  const rest = { ...branch, label: branch.label.slice(length) }
  branch.label = branch.label.slice(0, length)
  branch.value = undefined
  branch.children = new Map([[rest.label[0], rest]])
}
