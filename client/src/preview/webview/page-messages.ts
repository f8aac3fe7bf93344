import type { MessageFromPage } from '../../../../server/src/preview/protocol'

type Fields = Readonly<Record<string, unknown>>

/** A copy with nothing but the known fields, or `undefined` for anything that is not exactly a message of a page. */
export function checkedMessage(data: unknown): MessageFromPage | undefined {
  const { type, address, isMoved, scrollY, url, position } = (data ?? {}) as Fields
  if (type === 'loaded' || type === 'inspected') return { type }
  if (type === 'shown' && typeof address === 'string') return { type, address, isMoved: isMoved === true }
  if (type === 'scrolled' && typeof scrollY === 'number') return { type, scrollY }
  if (type === 'openLink' && typeof url === 'string') return { type, url }
  const { file, line, column } = (position ?? {}) as Fields
  const isPosition = typeof file === 'string' && isCount(line) && isCount(column)
  return type === 'openSource' && isPosition ? { type, position: { file, line, column } } : undefined
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 1
}
