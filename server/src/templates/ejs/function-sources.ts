/** A template may print one of its functions into a `<script>`. That must be the code as written, without our hooks. */
import { forGood } from '../../source/global-changes'
import { lazy } from '../../source/lazy'

const MARK = / \/\*ssg\+(\d+)\*\//g

/** The space keeps the comment apart from a `/` before it. */
export function markedAsInserted(code: string): string {
  return ` /*ssg+${code.length}*/${code}`
}

function withoutInsertions(source: string): string {
  let [written, end] = ['', 0]
  for (const { 0: mark, 1: length, index } of source.matchAll(MARK)) {
    written += source.slice(end, index)
    end = index + mark.length + Number(length)
  }
  return written + source.slice(end)
}

export const hideInsertions = lazy(() =>
  forGood(() => {
    const { toString: sourceOf } = Function.prototype
    Function.prototype.toString = function toString(this: unknown): string {
      return withoutInsertions(sourceOf.call(this))
    }
  }),
)
